-- § 269 Abs. 3, 4, § 271 Abs. 4, 8, § 92a Abs. 4 SGB V, § 8 Abs. 4 RSAV: input that does not fit what the years from
-- 2022 ask for.
{{ config(materialized='view') }}

with laeufe as (select * from {{ ref('laeufe') }}),

regel as (select * from {{ ref('regel') }}),

gewichte as (
    select * from {{ ref('gewichte_wlg') }}
    where rechnung = 'endgueltig'
),

-- § 269 Abs. 3 SGB V
zum_ausland as (
    select
        laeufe.lauf, if(laeufe.besetzung_gegeben, 'besetzung', laeufe.satzart) as tabelle,
        'no wohnstaat is given, by which the year groups Auslandsversicherte into WLG (§ 269 Abs. 3 SGB V)' as grund,
        'they keep the AusAGG and the cap of 2021, so the amounts differ from the official ones' as folge,
        1 as anzahl, true as warnung
    from laeufe, {{ ref('wohnlandgruppen') }} as ausland
    where ausland.vorgeschrieben and not ausland.mit_wlg and laeufe.verfahren != 'krankengeld'
    union all
    select
        laeufe.lauf, 'wohnstaat_wlg', 'Auslandsversicherte whose wohnstaat is empty or not listed',
        'in the WLG for all others', count(*), count(*) > 0.2 * max(personen.alle)
    from (select *, count(*) over (partition by lauf_id) as alle from {{ ref('auslandsversicherte') }}) as personen
    inner join laeufe on personen.lauf_id = laeufe.lauf_id
    where not personen.gelistet
    group by laeufe.lauf
    union all
    select
        laeufe.lauf, 'auslandsrechnungen', format('no rows of Berichtsjahr {}', laeufe.berichtsjahr),
        'the WLG rest on the spending per person alone (§ 269 Abs. 3 Satz 2 Nr. 2 SGB V)', 1, true
    from laeufe
    semi join gewichte on laeufe.lauf = gewichte.lauf
    anti join {{ eingabe('auslandsrechnungen') }} as rechnungen on laeufe.berichtsjahr = rechnungen.berichtsjahr
),

-- § 271 Abs. 4 and 8 SGB V name amounts for the whole GKV.
zum_volumen as (
    select
        laeufe.lauf, 'regeln' as tabelle,
        'volumen_erhoehung or verwaltung_bereinigung is over 2 % of einnahmen_gesundheitsfonds' as grund,
        'applied in full; for a sample of the GKV, give its share as a rule' as folge, 1 as anzahl, true as warnung
    from laeufe
    inner join {{ ref('pauschalen') }} as pauschalen on laeufe.lauf = pauschalen.lauf
    cross join regel
    where
        (laeufe.zuschlaege or laeufe.verfahren = 'bekanntmachung')
        and greatest(if(laeufe.zuschlaege, regel.volumen_erhoehung, null), regel.verwaltung_bereinigung)
        > 0.02 * pauschalen.einnahmen_gesundheitsfonds::double
    union all
    -- § 92a Abs. 4 Satz 1 SGB V
    select
        laeufe.lauf, 'rsav_werte', 'innovationsfonds is given for a year in which the Kassen bear none of it',
        'nothing is deducted (§ 92a Abs. 4 SGB V)', 1, true
    from laeufe, regel
    semi join {{ eingabe('rsav_werte') }} as werte on werte.name = 'innovationsfonds'
    where laeufe.zahlungen and regel.innovationsfonds_ohne_kassen = 1
),

-- § 7 Abs. 1 Satz 3 RSAV
zur_satzart as (
    select
        lauf, 'sa700' as tabelle, format('spending of {}, which is due as Satzart 703', berichtsjahr) as grund,
        'taken as gross, so the drug rebates (air) of sa701 are set off' as folge, 1 as anzahl, false as warnung
    from laeufe
    where verfahren = 'bekanntmachung' and ausgaben = 'sa700' and berichtsjahr >= 2020
),

funde as (
    select
        laeufe.lauf, 'regression' as tabelle, 'WLG with insured days but nobody with spending' as grund,
        'its weight rests on the invoices alone, or is 0' as folge, gewichte.risikogruppe as name
    from laeufe
    inner join gewichte on coalesce(laeufe.grundlage, laeufe.lauf) = gewichte.lauf
    semi join {{ ref('besetzung') }} as belegt
        on laeufe.lauf = belegt.lauf and gewichte.risikogruppe = belegt.risikogruppe
    where gewichte.ausgaben_je_tag is null
    union all
    select laeufe.lauf, 'dxg', 'tables of the classification without rows', 'is a template unfilled?', leer.tabelle
    from laeufe
    inner join {{ ref('lieferungen') }} as leer on leer.zeilen = 0
    where
        laeufe.gruppierung and laeufe.jahr > 2021
        and leer.tabelle in ('icd_meta', 'icd_dxg', 'dxg', 'hierarchie', 'dxg_atc', 'pzn', 'kreis_rgg')
)

select * from zum_ausland
union all
select * from zum_volumen
union all
select * from zur_satzart
union all by name
{{ als_warnungen('funde') }}
