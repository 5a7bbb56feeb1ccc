-- FL 1.1-1.3.2.2: the fate of each reported diagnosis, for looking up. It reads the input again.
{{ config(materialized='view') }}

select
    gemeldet.* exclude (befund),
    geprueft.erste_zeile is not false as erste_zeile,
    geprueft.dxg_id,
    geprueft.krankheit,
    geprueft.hauptdiagnose,
    if(gemeldet.person_id is null, 'ohne_stammsatz'::rsa_fn.befund, coalesce(geprueft.befund, gemeldet.befund))
        as befund
from {{ ref('diagnosen_nummeriert') }} as gemeldet
left join {{ ref('diagnosen_geprueft') }} as geprueft
    on gemeldet.person_id = geprueft.person_id and gemeldet.fall_id = geprueft.fall_id
