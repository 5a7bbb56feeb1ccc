{{ config(materialized='table') }}

with saetze as (
    select
        bjahr, pseudonym, betriebsnummer, geburtsjahr, geschlecht, verstorben,
        sum(versichertentage)::integer as versichertentage,
        sum(tage_ausland)::integer as tage_ausland,
        sum(tage_kostenerstattung)::integer as tage_kostenerstattung,
        sum(tage_dmp)::integer as tage_dmp,
        max(if(versichertentage > 0, quartal, 0)) as letztes_quartal
    from {{ ref('fdz_quartale') }}
    where verworfen is null
    group by all
)

-- Of two Kassen in a person's last quarter, the one with fewer days in the year is taken to be the new one.
select
    *,
    row_number() over (
        partition by bjahr, pseudonym
        order by letztes_quartal desc, versichertentage asc, betriebsnummer asc, geschlecht asc
    ) = 1 as letzter_satz
from saetze
