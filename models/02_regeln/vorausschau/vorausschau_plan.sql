-- § 7 Abs. 4, § 9 RSAV: what a forecast can rest on. That is the latest list of the insured (`stand`), and a whole
-- earlier year (`basis`) to learn from. `hindernis` says what lacks.
with ziel as (
    select jahr, laeufe from {{ ref('einstellungen') }}
    where 'VS' in laeufe
),

-- In a period that is over, most of the insured were so throughout.
stammdaten as (
    select tabelle, berichtsjahr, meldung, zeitraum from {{ ref('lieferumfang') }}
    where tabelle in ('sa100', 'sa111')
    group by all
    having sum(durchgehend) >= sum(zeilen) / 4
),

je_quartal as (
    select
        tabelle, berichtsjahr, meldung, if(tabelle = 'sa600', periode, (periode + 2) // 3) as quartal,
        sum(zeilen) as zeilen
    from {{ ref('lieferperioden') }}
    where tabelle in ('sa400', 'sa500', 'sa600') and periode between 1 and 12
    group by all
),

je_jahr as (
    select *, max(zeilen) over (partition by tabelle, berichtsjahr, meldung) as meiste from je_quartal
),

-- A quarter is in if it has three quarters of the rows of the year's largest. A small table says too little.
je_tabelle as (
    select
        tabelle, berichtsjahr, meldung,
        list_min(list_filter([1, 2, 3, 4, 5], lambda nummer: nummer not in list(quartal))) - 1 as quartale
    from je_jahr
    where zeilen >= 0.75 * meiste and (tabelle = 'sa600' or meiste >= 400)
    group by tabelle, berichtsjahr, meldung
),

diagnosen as (
    select berichtsjahr, meldung, min(quartale) as quartale from je_tabelle
    group by all
    having bool_or(tabelle = 'sa600')
),

-- The Korrekturmeldung, or else the Erstmeldung
jahre as (
    select berichtsjahr, meldung, coalesce(diagnosen.quartale, 0) as quartale
    from stammdaten
    left join diagnosen using (berichtsjahr, meldung)
    where tabelle = 'sa100' and berichtsjahr < (select ziel.jahr from ziel)
    qualify row_number() over (partition by berichtsjahr order by diagnosen.quartale desc nulls last, meldung desc) = 1
),

basis as (
    select jahre.berichtsjahr as basisjahr, jahre.meldung as basis_meldung, davor.meldung as davor_meldung
    from jahre
    inner join jahre as davor on jahre.berichtsjahr - 1 = davor.berichtsjahr and davor.quartale = 4
    qualify jahre.berichtsjahr = max(jahre.berichtsjahr) over ()
),

staende as (
    select * from stammdaten
    where tabelle = 'sa111'
    union all by name
    select 'sa100' as tabelle, berichtsjahr, meldung, 'GJ' as zeitraum from jahre
),

stand as (
    select
        staende.tabelle as stand_satzart, staende.berichtsjahr as standjahr, staende.meldung as stand_meldung,
        staende.zeitraum as stand_zeitraum, staende.berichtsjahr < ziel.jahr as folgejahr
    from staende
    inner join ziel on staende.berichtsjahr between ziel.jahr - 1 and ziel.jahr
    qualify row_number() over (order by standjahr desc, stand_zeitraum asc, stand_satzart asc) = 1
),

plan as (
    select
        ziel.*,
        basis.*,
        stand.*,
        -- The diagnoses that decide the forecast year are those of the year before it.
        if(stand.folgejahr, stand.stand_meldung, vorjahr.meldung) as diagnosen_meldung,
        coalesce(if(stand.folgejahr, laufend.quartale, vorjahr.quartale), 0) as vorhanden,
        if(stand.folgejahr, coalesce(annahme.wert, vorhanden), 4) as verlangt
    from ziel
    left join basis on true
    left join stand on true
    left join diagnosen as laufend on stand.standjahr = laufend.berichtsjahr and stand.stand_meldung = laufend.meldung
    left join jahre as vorjahr on ziel.jahr - 1 = vorjahr.berichtsjahr
    left join {{ ref('geltende_annahmen') }} as annahme on annahme.name = 'diagnosequartale'
)

select
    * exclude (laeufe, vorhanden, verlangt),
    least(verlangt, 4)::tinyint as diagnosequartale,
    -- From the day of the list to the end of the forecast year
    if(stand_zeitraum = 'H1', 0.5, 0) + if(folgejahr, 1, 0) as jahre_voraus,
    case
        when len(laeufe) > 1 then 'A forecast is a run of its own. Ask for no other Lauf beside it.'
        when basisjahr is null
            then format(
                'A forecast for {} learns from two whole years in a row before it: sa100 of both, and sa400, sa500 '
                || 'and sa600 of the first, for all four quarters and in the same Meldung. Whole in sa100: {}.', jahr,
                (select coalesce(string_agg(berichtsjahr::text, ', ' order by berichtsjahr), 'none') from jahre)
            )
        when standjahr is null
            then format(
                'A forecast for {} needs the insured of {} or {}: sa111 with the zeitraum H1 or GJ, for a period that '
                || 'is over.', jahr, jahr - 1, jahr
            )
        when verlangt != round(verlangt) then 'The assumption diagnosequartale must be a whole number.'
        when vorhanden < greatest(verlangt, 1)
            then format(
                'A forecast for {} needs the claims of {} for {} quarter(s), in the Meldung of its master data. sa400, '
                || 'sa500 and sa600 have them in full for {}.',
                jahr, jahr - 1, greatest(verlangt, 1)::integer, vorhanden
            )
    end as hindernis
from plan
