-- § 3, § 18 Abs. 2 RSAV, VB Q.2: each Kasse's spending, days and Zuweisungen against its accounts, its official counts
-- and its own past.
with laeufe as (select * from {{ ref('laeufe') }}),

-- The KJ1 is compared with the spending of all insured, and not with that of the sample.
kinderkrankengeld as (
    select laeufe.lauf, kassen.betriebsnummer, sum(brutto.krankengeld_45) as betrag
    from {{ ref('ausgaben_brutto') }} as brutto
    inner join {{ ref('laeufe_ausgaben') }} as laeufe using (lauf_id)
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and brutto.kasse_id = kassen.kasse_id
    where laeufe.satzart = 'sa703' and not laeufe.mit_krankengeld_45
    group by all
),

gegen_kj1 as (
    select
        lauf, laeufe.satzart as tabelle, laeufe.berichtsjahr || ' ' || laeufe.meldung as bezug, betriebsnummer,
        unnest([
            rsa_fn.messwert('ausschoepfung', quoten.laokg_gemeldet, greatest(quoten.laokg_kj1, 1)),
            rsa_fn.messwert('ausschoepfung_44', quoten.krankengeld_gemeldet, greatest(quoten.krankengeld_kj1, 1)),
            rsa_fn.messwert('ausschoepfung_45', kinderkrankengeld.betrag, greatest(werte.krankengeld_voll, 1))
        ], recursive := true)
    from {{ ref('ausschoepfung') }} as quoten
    inner join {{ ref('laeufe_ausgaben') }} as laeufe using (lauf)
    left join kinderkrankengeld using (lauf, betriebsnummer)
    left join {{ ref('kassenwerte') }} as werte using (lauf, betriebsnummer)
    semi join {{ ref('bedarf') }} as bedarf on quoten.lauf = bedarf.lauf and bedarf.tabelle = 'kj1'
    where not quoten.ausschluss_laokg and not quoten.ausschluss_kg
),

-- Each figure of a Kasse, in the year of the Jahresausgleich (0) and in the year before (1)
zahlen as (
    select laeufe.lauf, kassen.betriebsnummer, laeufe.jahr - zahlen.berichtsjahr as zurueck, zahlen.name, zahlen.wert
    from (
        select berichtsjahr, betriebsnummer, 'sa821' as name, mitglieder / 12 as wert from {{ eingabe('sa821') }}
        qualify count(distinct monat) over (partition by berichtsjahr) = 12
        union all
        select berichtsjahr, betriebsnummer, 'km1', versicherte / 12 from {{ eingabe('km1') }}
        qualify count(distinct monat) over (partition by berichtsjahr) = 12
        union all
        select berichtsjahr, betriebsnummer, 'kj1', leistungsausgaben from {{ ref('jahresrechnung') }}
        union all
        select berichtsjahr, betriebsnummer, 'jahre', tage / rsa_fn.tage_im_zeitraum(berichtsjahr, zeitraum)
        from {{ ref('lieferumfang') }}
        where ('JA', tabelle, berichtsjahr, meldung) in (
            select (bedarf.lauf, bedarf.tabelle, bedarf.berichtsjahr, bedarf.meldung) from {{ ref('bedarf') }} as bedarf
        )
        union all
        select berichtsjahr, betriebsnummer, unnest(['erwachsene', 'probe']), unnest([lebensalter >= 20, true])::integer
        from {{ ref('probe_versicherte') }}
        inner join {{ ref('probe_lieferungen') }} using (stamm_id)
        where lieferung_id = stamm_id and list_contains(laeufe, 'JA') and bleibt
    ) as zahlen
    inner join laeufe on laeufe.ist_ja and laeufe.zahlungen
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and zahlen.betriebsnummer = kassen.gemeldet
    union all
    select lauf, betriebsnummer, 0, 'zuweisung', betrag from {{ ref('leistungsausgaben') }} as leistungsausgaben
    semi join laeufe on leistungsausgaben.lauf = laeufe.lauf and laeufe.ist_ja
),

je_kasse as (
    select
        lauf, betriebsnummer,
        {% for name in ['sa821', 'km1', 'kj1', 'jahre', 'erwachsene', 'probe', 'zuweisung'] %}
            sum(wert::decimal(28, 6)) filter (name = '{{ name }}' and zurueck = 0)::double as {{ name }},
        {% endfor %}
        sum(wert::decimal(28, 6)) filter (name = 'sa821' and zurueck = 1)
        / sum(wert::decimal(28, 6)) filter (name = 'jahre' and zurueck = 1) as mitglieder_davor
    from zahlen
    group by all
)

select * from gegen_kj1
union all by name
select
    lauf, betriebsnummer, unnest(['kj1', 'km1', 'sa821', 'sa821']) as tabelle,
    unnest([
        rsa_fn.messwert('deckung', kj1, zuweisung),
        rsa_fn.messwert('km1_zu_tagen', km1, jahre),
        rsa_fn.messwert('mitglieder_zum_vorjahr', sa821, jahre * mitglieder_davor),
        rsa_fn.messwert('mitglieder_je_erwachsenem', sa821 / jahre * probe, erwachsene)
    ], recursive := true)
from je_kasse
where jahre > 0
