-- FL 1.1-1.3.2.2: what the database knows of the diagnoses without the input. Those that their code or qualifier alone
-- rejects are not stored.
{{ config(materialized='view') }}

with kodes as (
    select fall_id, string_agg(distinct icd, ' or ' order by icd) as icd from {{ ref('diagnosefaelle') }}
    group by all
)

select
    laeufe.lauf, personen.pseudonym, zeilen.bestand_id as vorjahr_id, kodes.icd,
    unnest(rsa_fn.quartalsliste(zeilen.quartale)) as quartal,
    if(zeilen.stationaer, 'stationaer', 'gesichert') as meldeart,
    null::text as betriebsnummer,
    dxg_regeln.dxg, zeilen.krankheit, zeilen.hauptdiagnose, befunde.befund, befunde.grund, befunde.quelle
from {{ ref('diagnosen_geprueft') }} as zeilen
inner join {{ ref('personen') }} as personen on zeilen.person_id = personen.person_id
inner join {{ ref('laeufe') }} as laeufe on zeilen.bestand_id = laeufe.vorjahr_id and laeufe.gruppierung
inner join kodes on zeilen.fall_id = kodes.fall_id
left join {{ ref('befunde') }} as befunde on zeilen.befund::text = befunde.befund
left join {{ ref('dxg_regeln') }} as dxg_regeln on zeilen.dxg_id = dxg_regeln.dxg_id
where rsa_fn.in_scheibe(personen.person_id)
