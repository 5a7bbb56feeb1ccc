-- VB A, P.0, § 14, § 22, § 23 RSAV: the single values against what the data imply. A value without a counterpart in the
-- data is held against fixed bounds, in the check that bears its name.
with laeufe as (select * from {{ ref('laeufe') }}),

gelesen as (select * from {{ ref('gelesene_tabellen') }}),

groessen as (
    select lauf, sum(versicherte) as versicherte from {{ ref('kassengroessen') }}
    group by lauf
),

kj1 as (
    select berichtsjahr, sum(columns(['leistungsausgaben', 'verwaltung', 'satzung_ermessen']))::double
    from {{ ref('jahresrechnung') }}
    group by berichtsjahr
),

-- What the data imply for all Kassen of the input. A Bekanntmachung has the KJ1 of two years before.
daten as (
    select
        laeufe.lauf, laeufe.ist_gb, laeufe.zuschlaege or laeufe.verfahren = 'bekanntmachung' as ganze_gkv,
        groessen.versicherte, kj1.leistungsausgaben, kj1.verwaltung, kj1.satzung_ermessen,
        kj1.leistungsausgaben + kj1.verwaltung + kj1.satzung_ermessen as ausgaben
    from laeufe
    inner join groessen on laeufe.lauf = groessen.lauf
    left join gelesen on laeufe.lauf = gelesen.lauf and gelesen.tabelle = 'kj1'
    left join kj1 on laeufe.berichtsjahr = kj1.berichtsjahr and gelesen.lauf is not null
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
    left join {{ ref('benoetigte_werte') }} as benoetigt using (lauf, name)
    where benoetigt.name is not null or werte.name like 'zuweisungsfaktor%'
    union all
    select gelesen.lauf, 'prognose_' || prognose.name, prognose.wert, gelesen.tabelle
    from gelesen, {{ eingabe('prognose') }} as prognose
    where gelesen.tabelle = 'prognose'
    union all
    select laeufe.lauf, rsav.name, rsav.wert, 'rsav_werte' from laeufe, {{ eingabe('rsav_werte') }} as rsav
    where laeufe.zahlungen or laeufe.ist_gb
)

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
            -- A Grundlagenbescheid gives it per month.
            when werte.name = 'anpassung_je_mitglied' and daten.ist_gb then 1 / 12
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
