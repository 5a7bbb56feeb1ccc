-- VB L.1.a, M.1: the monthly statistics KM1, KM6 and KM7. KM7 begins in February; KM6 stands for the months before.
-- Month 0 is the December before, and -1 the November.
with regel as (
    select *, (1 - coalesce(abschlag_monate_zurueck, 1))::tinyint as erster_monat from {{ ref('regel') }}
),

km1 as (
    select km1.* replace ((km1.monat + 12 * (km1.berichtsjahr - regel.jahr))::tinyint as monat)
    from {{ eingabe('km1') }} as km1, regel
    where km1.berichtsjahr = regel.jahr or (km1.berichtsjahr = regel.jahr - 1 and km1.monat >= 12 + regel.erster_monat)
),

dmp as (
    select km7.betriebsnummer, km7.monat, km7.dmp_versicherte
    from {{ eingabe('km7') }} as km7, regel
    where km7.berichtsjahr = regel.jahr and km7.monat >= 2
    union all
    select km6.betriebsnummer, unnest(range(regel.erster_monat, 2))::integer, km6.dmp_versicherte
    from {{ eingabe('km6') }} as km6, regel
    where km6.berichtsjahr = regel.jahr - 1
)

select betriebsnummer, monat, km1.versicherte, km1.mitglieder, dmp.dmp_versicherte
from km1
full join dmp using (betriebsnummer, monat)
