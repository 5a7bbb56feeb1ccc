-- VB A, P.0, R.5, S.1: the single values, and the days, weights and Zuschläge that are given, against what the data
-- imply. A value without a counterpart in the data is held against fixed bounds, in the check that bears its name.
with laeufe as (select * from {{ ref('laeufe') }}),

gelesen as (select * from {{ ref('gelesene_tabellen') }}),

-- What the data imply for all Kassen of the input. A Bekanntmachung has the KJ1 of two years before.
daten as (
    select
        laeufe.lauf, laeufe.zuschlaege or laeufe.verfahren = 'bekanntmachung' as ganze_gkv,
        groessen.versicherte, kj1.leistungsausgaben, kj1.verwaltung, kj1.satzung_ermessen,
        kj1.leistungsausgaben + kj1.verwaltung + kj1.satzung_ermessen as ausgaben
    from laeufe
    inner join (
        select lauf, sum(versicherte) as versicherte from {{ ref('kassengroessen') }}
        group by lauf
    ) as groessen using (lauf)
    left join (
        select berichtsjahr, sum(columns(['leistungsausgaben', 'verwaltung', 'satzung_ermessen']))::double
        from {{ ref('jahresrechnung') }}
        group by berichtsjahr
    ) as kj1 on laeufe.berichtsjahr = kj1.berichtsjahr and (laeufe.lauf, 'kj1') in (select gelesen from gelesen)
),

werte as (
    select
        werte.lauf, werte.name, werte.wert,
        case
            when werte.name in (select eigene.name from {{ eingabe('kenngroessen') }} as eigene) then 'kenngroessen'
            when werte.name != 'grundpauschale_je_tag' then 'parameter'
            when werte.name in (select eigene.name from {{ eingabe('parameter') }} as eigene) then 'parameter'
            else 'prognose'
        end as tabelle
    from {{ ref('gegebene_werte') }} as werte
    where (werte.lauf, werte.name) in (select (lauf, name) from {{ ref('benoetigte_werte') }}) or werte.name like 'zuweisungsfaktor%'
    union all
    select gelesen.lauf, 'prognose_' || prognose.name, prognose.wert, gelesen.tabelle
    from gelesen, {{ eingabe('prognose') }} as prognose
    where gelesen.tabelle = 'prognose'
    union all
    select laeufe.lauf, rsav.name, rsav.wert, 'rsav_werte' from laeufe, {{ eingabe('rsav_werte') }} as rsav
    where laeufe.zahlungen or laeufe.ist_gb
),

einzeln as (
    select
        lauf, werte.tabelle, if(werte.name like '%faktor%', werte.name, null) as bezug,
        unnest(rsa_fn.messwert(
            if(werte.name like '%faktor%', 'faktor', werte.name),
            werte.wert,
            case
                when werte.name in ('einnahmen_gesundheitsfonds', 'ausschuettungen') then daten.ausgaben
                when werte.name = 'prognose_leistungsausgaben' then daten.leistungsausgaben
                when werte.name = 'prognose_verwaltung' then daten.verwaltung
                when werte.name = 'prognose_satzung_ermessen' then daten.satzung_ermessen
                when werte.name in ('prognose_versichertenjahre', 'prognose_mitglieder', 'prognose_dmp_tage')
                    then daten.versicherte
                when werte.name = 'ausgleichsfaehige_ausgaben_vorjahr' then if(ganze_gkv, daten.leistungsausgaben, null)
                when werte.name in ('versichertenjahre_vorjahr', 'innovationsfonds', 'versichertentage_gkv')
                    then if(ganze_gkv, daten.versicherte, null)
                else 1
            end
        ))
    from werte
    left join daten using (lauf)
    union all by name
    select
        lauf, werte.tabelle,
        unnest(rsa_fn.messwert('grundpauschale_zu_kj1', werte.wert * 365 * daten.versicherte, daten.leistungsausgaben))
    from werte
    inner join daten using (lauf)
    where werte.name = 'grundpauschale_je_tag' and daten.ganze_gkv
),

-- The tables of the further calculations
weitere as (
    {% for tabelle, spalte, schluessel in [
        ('zusatzbeitraege', 'prozent', 'betriebsnummer'), ('vorsorge_stufen', 'pauschale', 'stufe'),
        ('vorsorge_leistungen', 'kosten', 'leistung'), ('zulassungsantraege', 'stunden', 'antrag'),
        ('zulassungsantraege', 'personalkostensatz', 'antrag'), ('zulassungsantraege', 'sachkostenpauschale', 'antrag'),
        ('zulassungsantraege', 'auslagen', 'antrag'),
    ] %}
        select
            '{{ tabelle }}' as tabelle, '{{ schluessel }} ' || {{ schluessel }} as bezug,
            unnest(rsa_fn.messwert('{{ tabelle }}_{{ spalte }}', max({{ spalte }}), 1))
        from {{ eingabe(tabelle) }}
        group by {{ schluessel }}
        union all
    {% endfor %}
    select
        'stichproben', pruefung || ' of ' || betriebsnummer,
        unnest([
            rsa_fn.messwert('stichproben_je_fall', zuweisung_stichprobe, faelle),
            rsa_fn.messwert('stichproben_grundgesamtheit', zuweisung_grundgesamtheit, zuweisung_stichprobe)
        ], recursive := true)
    from {{ eingabe('stichproben') }}
    union all
    select
        'geschaetzte_gruppen', risikogruppe || ' of ' || betriebsnummer,
        unnest(rsa_fn.messwert('geschaetzte_gruppen', tage_gkv, tage_gkv_damals))
    from {{ eingabe('geschaetzte_gruppen') }}
),

forderungen as (
    select
        lauf, 'forderungen' as tabelle, betriebsnummer, forderungen.forderung as bezug,
        unnest(rsa_fn.messwert('forderungen', forderungen.betrag, groessen.versicherte))
    from {{ eingabe('forderungen') }} as forderungen
    inner join {{ ref('kassengroessen') }} as groessen using (betriebsnummer)
    semi join laeufe on groessen.lauf = laeufe.lauf and laeufe.ist_gb
),

besetzung as (
    select
        mengen.*, mengen.art in ('agg', 'ausagg') as jeder, laeufe.berichtsjahr, laeufe.zeitraum, laeufe.mit_blg,
        laeufe.besetzung_gegeben, laeufe.gewichte_gegeben, laeufe.zuschlaege_gegeben, laeufe.regression, laeufe.ist_ja
    from {{ ref('mengen') }} as mengen
    inner join laeufe using (lauf)
),

tage_je_art as (
    select lauf, betriebsnummer, art, sum(versichertentage) as tage from besetzung
    group by all
),

gegebene_tage as (
    select
        lauf, 'besetzung' as tabelle, betriebsnummer,
        unnest(rsa_fn.messwert('besetzung_' || art, coalesce(tage_je_art.tage, 0), kassen.tage))
    from {{ ref('kassentage') }} as kassen
    inner join (select distinct lauf, art from besetzung where besetzung_gegeben) using (lauf)
    left join tage_je_art using (lauf, betriebsnummer, art)
    union all
    select
        lauf, 'besetzung', betriebsnummer,
        unnest(rsa_fn.messwert(
            'besetzung_tage', sum(versichertentage / rsa_fn.tage_im_zeitraum(berichtsjahr, zeitraum)), sum(versicherte)
        ))
    from besetzung
    where besetzung_gegeben and jeder
    group by lauf, betriebsnummer
),

-- What the given weights and Zuschläge come to per insured day
gegebene_saetze as (
    select
        lauf,
        case when art = 'blg' then 'blg_zuschlaege' when zuschlaege_gegeben then 'zuschlaege' end as tabelle,
        'zuschlaege_' || art as pruefung,
        sum(versichertentage * if(art in ('rgg', 'blg'), abs(zu_abschlag_je_tag), zu_abschlag_je_tag)) as summe
    from besetzung
    inner join {{ ref('gegebene_zuschlaege') }} using (lauf, risikogruppe)
    group by all
    union all
    select
        lauf, 'gewichtungsfaktoren', 'gewichte_' || art,
        sum(versichertentage * if(art = 'rgg', abs(gewichtungsfaktor), gewichtungsfaktor))
    from besetzung
    inner join {{ ref('zuschlaege') }} using (lauf, risikogruppe)
    where gewichte_gegeben and not zuschlaege_gegeben and ist_ja
    group by all
)

select * from einzeln
union all by name
select laeufe.lauf, weitere.* from laeufe, weitere
where laeufe.zahlungen or laeufe.ist_gb
union all by name
select * from forderungen
union all by name
select * from gegebene_tage
union all by name
select lauf, coalesce(tabelle, 'zuschlaege') as tabelle, unnest(rsa_fn.messwert(pruefung, summe, tage))
from gegebene_saetze
inner join (
    select lauf, sum(tage) as tage from {{ ref('kassentage') }}
    group by lauf
) using (lauf)
union all by name
select
    lauf, 'zuschlaege' as tabelle,
    unnest(rsa_fn.messwert('zuschlaege_je_monat', sum(abs(zu_abschlag_je_monat)), sum(abs(zu_abschlag_je_tag))))
from {{ ref('gegebene_zuschlaege') }}
where zu_abschlag_je_monat is not null
group by lauf
union all by name
select
    lauf, 'hmg_basis' as tabelle, unnest(rsa_fn.messwert('hmg_basis', sum(tage_basis), sum(tage)))
from {{ ref('hmg_steigerung') }}
group by lauf
