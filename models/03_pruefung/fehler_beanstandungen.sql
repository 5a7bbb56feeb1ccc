-- § 21 Abs. 2 RSAV: contested diagnoses that are of another delivery or were never reported.
with alle as (
    select
        zeilen.*,
        laeufe.jahr - 1 as vorjahr,
        laeufe.vorjahr_meldung,
        zeilen.berichtsjahr = vorjahr and zeilen.meldung = laeufe.vorjahr_meldung as im_vorjahr,
        laeufe.gruppierung and laeufe.zahlungen as wird_berechnet
    from {{ eingabe('beanstandete_diagnosen') }} as zeilen
    inner join {{ ref('laeufe') }} as laeufe on laeufe.ist_ja
),

beanstandet as (
    select * from alle
    where im_vorjahr and wird_berechnet
),

diagnosen as (
    select berichtsjahr, meldung, betriebsnummer, pseudonym, icd, quartal, false as stationaer
    from {{ eingabe('sa600') }}
    union all
    select berichtsjahr, meldung, betriebsnummer, pseudonym, icd, rsa_fn.quartal_des_monats(entlassungsmonat), true
    from {{ eingabe('sa500') }}
),

-- The semi join keeps the large input out of memory, and ends at once when nothing is contested.
gemeldet as materialized (select * from diagnosen semi join beanstandet using (berichtsjahr, meldung, pseudonym))

select
    rsa_fn.falsche_zeile(
        'beanstandete_diagnosen', 'berichtsjahr', struct_pack(berichtsjahr, meldung),
        format('beanstandete_diagnosen must be of Berichtsjahr {}, Meldung {}.', vorjahr, vorjahr_meldung)
    ) as fehler
from alle
where not im_vorjahr
union
select
    rsa_fn.falsche_zeile(
        'beanstandete_diagnosen', 'icd', struct_pack(betriebsnummer, pseudonym, satzart, quartal, icd),
        format(
            '{} row(s) of the Kasse {} match no reported diagnosis.',
            count(*) over (partition by betriebsnummer), betriebsnummer
        ),
        [
            satzart, satzart || '.pseudonym', 'sa600.quartal', 'sa500.entlassungsmonat', satzart || '.icd',
            'beanstandete_diagnosen.pseudonym', 'beanstandete_diagnosen.satzart', 'beanstandete_diagnosen.quartal',
            'beanstandete_diagnosen.icd'
        ]
    )
from beanstandet
anti join gemeldet on {{ gleiche_diagnose('gemeldet', 'beanstandet') }}
