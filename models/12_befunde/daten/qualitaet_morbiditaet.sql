-- FL 1.1, 1.3.2: diagnoses and prescriptions that do not count, by reason.
with faelle as (select distinct fall_id, bestand_id, stationaer, befund from {{ ref('diagnosefaelle') }}),

-- `diagnosen` counts the rows without a master record under person 0, and those that fail for everybody under null.
-- Those that fail a limit for their own person are in `diagnosen_verworfen`.
diagnosen as (
    select
        faelle.bestand_id,
        faelle.stationaer,
        if(diagnosen.person_id = 0, 'ohne_stammsatz', faelle.befund) as befund,
        diagnosen.zeilen
    from {{ ref('diagnosen') }} as diagnosen
    inner join faelle on diagnosen.fall_id = faelle.fall_id
    where diagnosen.person_id is null or diagnosen.person_id = 0
    union all
    select * from {{ ref('diagnosen_verworfen') }}
),

befunde as (
    select bestand_id, if(stationaer, 'sa500', 'sa600') as tabelle, befund::text as befund, zeilen as anzahl
    from diagnosen
    union all
    -- `verordnungen` counts the prescriptions that go to no DxG under the person null.
    select bestand_id, 'sa400' as tabelle, befund, zeilen as anzahl from {{ ref('verordnungen') }}
    where person_id is null and befund != 'gueltig'
    union all
    select bestand_id, 'sa400' as tabelle, 'storniert' as befund, zeilen as anzahl
    from {{ ref('verordnungen_storniert') }}
),

umfang as (
    select tabelle, berichtsjahr, meldung, sum(zeilen) as zeilen from {{ ref('lieferumfang') }}
    group by all
),

herkunft as (
    select count(*) > 0 as illustrativ from {{ eingabe('herkunft') }}
    where wert = 'illustrativ'
),

anteile as (
    select bestaende.lauf, befunde.tabelle, befunde.befund, sum(befunde.anzahl) as anzahl, umfang.zeilen
    from befunde
    inner join {{ ref('bestaende_je_lauf') }} as bestaende using (bestand_id)
    inner join umfang using (tabelle, berichtsjahr, meldung)
    where bestaende.mit_diagnosen
    group by all
)

select
    anteile.lauf,
    anteile.tabelle,
    texte.grund,
    anteile.anzahl,
    -- More than 2 % is taken as a sign of a wrong file rather than of stray records, and mostly unconfirmed
    -- diagnoses as one of another spelling of G.
    anteile.anzahl > if(anteile.befund = 'nicht_gesichert', 0.5, 0.02) * anteile.zeilen
    and anteile.befund in ('icd_unbekannt', 'pzn_unbekannt', 'ohne_stammsatz', 'anderes_jahr', 'nicht_gesichert')
        as warnung,
    format(if(anteile.befund = 'storniert', 'in no quarter ({})', 'dropped ({})'), texte.quelle) || if(
        warnung and anteile.befund like '%unbekannt',
        format(
            '; {:.1f} % of the rows, {}', 100 * anteile.anzahl / anteile.zeilen, if(
                herkunft.illustrativ,
                'but the illustrative catalogues lack most real codes (docs/synthetic-data.md)',
                'so the catalogue may be of the wrong year'
            )
        ),
        ''
    ) as folge
from anteile
cross join herkunft
inner join {{ ref('befunde') }} as texte using (befund)
