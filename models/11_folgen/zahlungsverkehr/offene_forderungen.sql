-- § 6 Abs. 2 RSAV, § 272b Abs. 2, § 273 Abs. 6 SGB V: the claims to be set off, each with the surcharge and the time
-- limit of its section.
{{ config(materialized='view') }}

-- § 6 Abs. 2 Satz 2, 3 RSAV; § 273 Abs. 6 Satz 8, 9 SGB V. A claim that is not spread bears no surcharge.
select
    forderung, betriebsnummer, betrag, erster_monat, monate,
    case
        when monate = 1 then 0
        when nach_273 then regel.verrechnung_zuschlag_273
        else regel.verrechnung_zuschlag
    end as zuschlagssatz,
    if(nach_273, regel.verrechnung_hoechstmonate_273, regel.verrechnung_hoechstmonate)::integer as hoechstmonate,
    if(nach_273, '§ 273 Abs. 6 SGB V', '§ 6 Abs. 2 RSAV') as quelle
from {{ eingabe('forderungen') }}, {{ ref('regel') }} as regel
union all
-- § 272 Abs. 2, § 272b Abs. 2 SGB V: the levy, without a surcharge
select
    'Reservenabgabe ' || betriebsnummer, betriebsnummer, betrag, erster_monat, monate, 0, monate as hoechstmonate,
    '§ 272 Abs. 2, § 272b Abs. 2 SGB V'
from {{ ref('reservenabgabe') }}
where betrag > 0
