-- VB L, M.1, N.1: what is missing for the monthly amounts. One row per fault; any stops the build.
with mengen as (
    select
        *,
        array_to_string(
            list_transform(quellen, lambda monat: if(monat = 0, '12 of the prior year', monat::text)), ', '
        ) as monate
    from {{ ref('zeitraum_mengen') }}
)

select format('km1 lacks a row of the Kasse {} for month {}.', betriebsnummer, monate) as meldung
from mengen
where monate_km1 < len(quellen)
union
select format('km6 (up to January) or km7 lacks a row of the Kasse {} for month {}.', betriebsnummer, monate)
from mengen
where monate_dmp < len(quellen) and not nach_tagen
union
select
    format(
        'km1 has insured of the Kasse {}, but Lauf {} has none in sa111 and so no rates for it.', betriebsnummer, lauf
    )
from mengen
where risikoadjustierte_grundpauschale is null
