-- VB T: the amounts of a forecast's two Läufe, and the half-width of its range as a share of them. The range is the one
-- that holds four cases in five if three errors are independent and normal: chance in the HMG and a changing trend,
-- which grow with the years ahead, and chance in the Risikopool of both years.
with betraege as (
    select * from {{ ref('positionsbetraege') }} as betraege
    semi join {{ ref('vorausschau_kassen') }} using (lauf, betriebsnummer)
    anti join {{ ref('vorausschau_luecken') }} as luecken
        on
            betraege.betriebsnummer = luecken.betriebsnummer
            and luecken.position in (betraege.position, replace(betraege.position, '_kuerzung', ''))
),

-- A count of n insured years varies by its root.
hmg as (
    select betriebsnummer, sum(round(menge * 365 * satz::double ^ 2)::hugeint) as varianz
    from {{ ref('gruppenposten') }}
    where lauf = 'VS' and art = 'hmg'
    group by all
),

annahmen as (
    select
        max(wert::double) filter (name = 'streuung_zufall') as zufall,
        max(wert::double) filter (name = 'streuung_trend') as trend
    from {{ ref('geltende_annahmen') }}
),

summen as (
    select betriebsnummer, sum(betrag)::double as summe from betraege
    where lauf = 'VS'
    group by all
),

streuungen as (
    select
        betriebsnummer,
        1.2816 * sqrt(
            greatest(plan.jahre_voraus, 0.25) * (zufall ^ 2 * coalesce(hmg.varianz, 0) + (trend * summe) ^ 2)
            + 2 * historie.risikopool_varianz
        ) / summe as spanne
    from summen
    inner join {{ ref('vorausschau_historie') }} as historie using (betriebsnummer)
    left join hmg using (betriebsnummer)
    cross join annahmen
    cross join {{ ref('vorausschau_plan') }} as plan
)

select betraege.*, abs(streuungen.spanne)::decimal(18, 6) as spanne
from betraege
inner join streuungen using (betriebsnummer)
