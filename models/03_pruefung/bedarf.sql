-- VB X: the input that each Lauf needs for the stages it computes.
with laeufe as (select * from {{ ref('laeufe') }}),

bestaende as (
    select * from {{ ref('bestaende_je_lauf') }} as bestaende
    anti join laeufe on bestaende.lauf = laeufe.lauf and laeufe.ohne_versicherte
)

select lauf, satzart as tabelle, berichtsjahr, meldung, zeitraum, ist_vorjahr, 'the grouping' as wofuer from bestaende
union all by name
select
    lauf,
    unnest(['sa400', 'sa500', 'sa600']) as tabelle,
    berichtsjahr,
    meldung,
    zeitraum,
    ist_vorjahr,
    'the grouping' as wofuer
from bestaende
where mit_diagnosen
union all by name
select
    lauf,
    unnest(['icd_meta', 'icd_dxg', 'dxg', 'hierarchie', 'dxg_atc', 'pzn']) as tabelle,
    'the grouping' as wofuer
from laeufe
where gruppierung
union all by name
select lauf, 'kreis_rgg' as tabelle, 'the grouping' as wofuer
from laeufe
where
    gruppierung and exists (
        select 1 from {{ ref('gruppen') }} as gruppen
        where gruppen.art = 'rgg'
    )
union all by name
select lauf, 'wohnstaat_wlg' as tabelle, 'the grouping of Auslandsversicherte (§ 269 Abs. 3 SGB V)' as wofuer
from laeufe, {{ ref('wohnlandgruppen') }} as ausland
where laeufe.gruppierung and ausland.mit_wohnstaat
union all by name
select
    lauf, ausgaben as tabelle, berichtsjahr, ausgaben_meldung as meldung, zeitraum,
    if(vollerhebung, 'the weights', 'the Risikopool, unless its amounts are given as table risikopool') as wofuer
from laeufe
where vollerhebung or risikopool
union all by name
select lauf, tabelle, berichtsjahr, meldung, zeitraum, 'the Risikopool' as wofuer from {{ ref('korrekturmeldungen') }}
union all by name
select *, 'the margins or the forecast' as wofuer from {{ ref('ausgaben_zum_vergleich') }}
union all by name
select
    lauf, unnest(['sa400', 'sa500', 'sa600']) as tabelle, berichtsjahr, meldung, 'GJ' as zeitraum, true as ist_vorjahr,
    true as angeschnitten, 'the forecast' as wofuer
from {{ ref('vorausschau_bilder') }}
where folgejahr and jetzt
union all by name
select lauf, unnest(['zuschlaege', 'kenngroessen']) as tabelle, 'the prices' as wofuer from laeufe
where lauf = 'VS'
union all by name
select lauf, if(krankengeld_regression, 'sa43', 'sa701') as tabelle, 'the refunds' as wofuer
from laeufe
where vollerhebung or risikopool
union all by name
select lauf, 'kassen' as tabelle, 'every stage' as wofuer from laeufe
where verfahren != 'krankengeld' and not nur_gruppen
union all by name
select
    lauf,
    unnest(['prognose', 'parameter'] || if(istwerte, ['kv45', 'km1'], ['kj1'])) as tabelle,
    'the key figures' as wofuer
from laeufe
where verfahren = 'bekanntmachung'
union all by name
select lauf, unnest(['km1', 'km6', 'km7']) as tabelle, 'the monthly amounts' as wofuer
from laeufe
where ist_gb and (select 'ALL' in einstellungen.laeufe from {{ ref('einstellungen') }} as einstellungen)
union all by name
select lauf, unnest(['kj1', 'sa821']) as tabelle, 'the payments' as wofuer from laeufe
where zahlungen
union all by name
select lauf, 'parameter' as tabelle, 'the Zuschläge, unless zuschlaege has rows of this Lauf' as wofuer from laeufe
where zuschlaege
union all by name
select lauf, 'gewichtungsfaktoren' as tabelle, 'a given besetzung, unless zuschlaege are given' as wofuer
from laeufe
where ist_ja and besetzung_gegeben and not zuschlaege_gegeben
union all by name
select lauf, 'kenngroessen' as tabelle, 'given zuschlaege' as wofuer from laeufe
where zuschlaege_gegeben and not nur_gruppen
union all by name
select lauf, 'risikopool' as tabelle, 'a given besetzung' as wofuer from laeufe
where risikopool_gegeben
union all by name
select lauf, 'blg_zuschlaege' as tabelle, 'given gewichtungsfaktoren' as wofuer
from laeufe
where gewichte_gegeben and mit_blg
