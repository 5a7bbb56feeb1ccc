-- FL 1.3.2.4.1: technique. The prescriptions summed up in the one pass over the large input. Those that count for no
-- DxG are only counted, without a person.
with gemeldet as (select *, befund = 'gueltig'::rsa_fn.befund as gueltig from {{ ref('verordnungen_gemeldet') }})

select
    bestand_id,
    if(gueltig and dxg_id is not null, person_id, null) as person_id,
    if(gueltig, dxg_id, null) as dxg_id,
    befund,
    sum(bt) as bt,
    rsa_fn.quartale_sammeln(if(storniert, null, quartal)) as quartale,
    count_if(erste_zeile is not false)::integer as zeilen
from gemeldet
group by all
order by 2
