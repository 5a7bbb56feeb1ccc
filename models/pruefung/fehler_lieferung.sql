-- § 7 RSAV: missing tables, deliveries and values, and unknown Kassen and groups. One row per fault; any stops the
-- build.
with laeufe as (select * from {{ ref('laeufe') }}),

bedarf as (select * from {{ ref('bedarf') }}),

umfang as (select * from {{ ref('lieferumfang') }}),

geliefert as (select if(tabelle = 'kj1_konten', 'kj1', tabelle) as tabelle from {{ ref('lieferungen') }}),

-- ist_vorjahr is null for a delivery that no Lauf reads.
gemeldet as (select * from umfang left join bedarf using (tabelle, berichtsjahr, meldung, zeitraum)),

genannte_kassen as (
    -- With given results a Kasse may work alone, and its insured's prior year may lie with Kassen it does not list.
    select umfang.tabelle, umfang.betriebsnummer
    from umfang
    inner join bedarf using (tabelle, berichtsjahr, meldung, zeitraum)
    where
        bedarf.ist_vorjahr is not true or not exists (
            select 1 from laeufe as alle
            where alle.zuschlaege_gegeben
        )
    union all
    select 'fusionen' as tabelle, unnest([betriebsnummer, nachfolger]) from {{ eingabe('fusionen') }}
    {% for tabelle in ['kj1', 'kj1_konten', 'sa701', 'sa821', 'sa43'] %}
        union all
        select '{{ tabelle }}' as tabelle, betriebsnummer from {{ eingabe(tabelle) }}
        where berichtsjahr in (
            select laeufe.berichtsjahr from laeufe
            where laeufe.zahlungen or laeufe.vollerhebung
        )
    {% endfor %}
    {% for tabelle in ['km1', 'km6', 'km7', 'kv45'] %}
        union all
        select '{{ tabelle }}' as tabelle, betriebsnummer from {{ eingabe(tabelle) }}
        where berichtsjahr >= getvariable(
            'jahr') - 1 and exists (
            select 1 from laeufe
            where laeufe.ist_gb
        )
    {% endfor %}
    {% for tabelle in ['besetzung', 'risikopool', 'bas_korrekturen'] %}
        union all
        select '{{ tabelle }}' as tabelle, betriebsnummer from {{ eingabe(tabelle) }}
    {% endfor %}
),

genannte_gruppen as (
    {% for tabelle in ['besetzung', 'gewichtungsfaktoren', 'zuschlaege', 'blg_zuschlaege'] %}
        select '{{ tabelle }}' as tabelle, lauf, {{ 'betriebsnummer' if loop.first else "''" }} as kasse, risikogruppe
        from {{ eingabe(tabelle) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

benoetigte_werte as (
    select lauf, unnest(['grundpauschale_je_tag', 'dmp_pauschale_leistung', 'dmp_pauschale_verwaltung']) as name
    from laeufe
    where zahlungen and ist_ja
    union all
    select lauf, unnest(['dmp_pauschale_leistung', 'dmp_pauschale_verwaltung', 'einnahmen_gesundheitsfonds']) as name
    from laeufe
    where verfahren = 'bekanntmachung'
    union all
    select lauf, unnest(['einnahmen_gesundheitsfonds', 'ausschuettungen']) as name from laeufe
    where zuschlaege
    union all
    select
        laeufe.lauf,
        unnest([
            'satzung_ermessen_je_tag', 'anpassung_je_mitglied',
            if(werte.knappschaft, 'verwaltung_je_tag_knappschaft', 'verwaltung_je_tag'),
            if(werte.knappschaft, null, 'verwaltung_je_euro'),
            if(werte.bas_korrektur_laokg != 0, 'zuweisungsfaktor_laokg', null),
            if(werte.bas_korrektur_krankengeld != 0, 'zuweisungsfaktor_krankengeld', null)
        ]) as name
    from laeufe
    inner join {{ ref('kassenwerte') }} as werte on laeufe.lauf = werte.lauf
    where laeufe.zuschlaege_gegeben
)

select distinct format('The table {} is missing. Lauf {} needs it for {}.', tabelle, lauf, wofuer) as meldung
from bedarf
anti join geliefert using (tabelle)
union
-- A prior year may be empty, unless rows of another year suggest a wrong label or its diagnoses would all be lost.
select
    format(
        '{} has no rows for Berichtsjahr {}, Meldung {}{}, which Lauf {} needs{}.',
        tabelle,
        berichtsjahr,
        meldung,
        if(tabelle = 'sa111', ', zeitraum ' || zeitraum, ''),
        lauf,
        if(ist_vorjahr, '', ': the population is empty')
    ) as meldung
from bedarf
semi join geliefert using (tabelle)
anti join umfang using (tabelle, berichtsjahr, meldung, zeitraum)
where
    berichtsjahr is not null and (
        ist_vorjahr is not true
        or tabelle in (
            select gemeldet.tabelle from gemeldet
            where gemeldet.ist_vorjahr is not false
        )
        or (
            tabelle in ('sa100', 'sa110')
            and (berichtsjahr, meldung) in (select (gemeldet.berichtsjahr, gemeldet.meldung) from gemeldet)
        )
    )
union
select format('{} names the Kasse {}, which is not in the table kassen.', tabelle, betriebsnummer) as meldung
from genannte_kassen
anti join {{ ref('kassenliste') }} using (betriebsnummer)
union
select format('fusionen: the mergers of the Kasse {} run in a cycle.', gemeldet) as meldung
from {{ ref('fusionsstaende') }}
where fusion_im_kreis
union
select
    format(
        '{} names {}, which is no group of {}{}.', tabelle, risikogruppe, getvariable('jahr'),
        if(
            risikogruppe like 'HMG%',
            ' (neither in dxg nor, without that table, among the given weights or Zuschläge)',
            ''
        )
    ) as meldung
from genannte_gruppen
anti join {{ ref('gruppen') }} using (risikogruppe)
union
select
    format('{} has two rows for {} in Lauf {}: one with and one without lauf.', tabelle, risikogruppe, laeufe.lauf)
        as meldung
from genannte_gruppen
inner join laeufe on laeufe.lauf = coalesce(genannte_gruppen.lauf, laeufe.lauf)
group by laeufe.lauf, tabelle, kasse, risikogruppe
having count(*) > 1
union
select
    format('{} has no value named {}.', if(laeufe.zuschlaege_gegeben, 'kenngroessen or parameter', 'parameter'), name)
        as meldung
from benoetigte_werte
inner join laeufe using (lauf)
anti join {{ ref('gegebene_werte') }} using (lauf, name)
where
    name is not null
    and if(laeufe.zuschlaege_gegeben, 'kenngroessen', 'parameter') in (select geliefert.tabelle from geliefert)
union
select format('kenngroessen and parameter give different values for {}.', name) as meldung
from {{ ref('gegebene_werte') }}
where widerspruch
union
select format('{} has rows without lauf, but this run has several Läufe that they could belong to.', tabelle) as meldung
from genannte_gruppen
where
    lauf is null
    and tabelle in ('besetzung', 'zuschlaege')
    and (select count_if(laeufe.ist_ja or laeufe.ist_gb) from laeufe) > 1
union
select format('prognose has no value named {}, or none above 0.', name) as meldung
from (
    select unnest([
        'leistungsausgaben', 'verwaltung', 'satzung_ermessen', 'versichertenjahre', 'mitglieder', 'dmp_tage',
        'krankengeld_veraenderung_vorjahr', 'krankengeld_veraenderung'
    ]) as name
) as namen
left join {{ eingabe('prognose') }} as prognose using (name)
semi join bedarf on bedarf.tabelle = 'prognose' and bedarf.tabelle in (select geliefert.tabelle from geliefert)
where prognose.wert is null or (prognose.wert <= 0 and name in ('leistungsausgaben', 'versichertenjahre', 'mitglieder'))
union
select format('sa700 lacks amounts of hlb1-hlb5 or hlb7, which Lauf {} needs.', laeufe.lauf) as meldung
from laeufe
semi join {{ eingabe('sa700') }} as sa700
    on
        laeufe.berichtsjahr = sa700.berichtsjahr
        and sa700.hlb1 + sa700.hlb2 + sa700.hlb3 + sa700.hlb4 + sa700.hlb5 + sa700.hlb7 is null
where laeufe.ausgaben = 'sa700' and (laeufe.regression or laeufe.risikopool)
