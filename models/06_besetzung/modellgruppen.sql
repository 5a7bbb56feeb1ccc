-- FL 1.1, § 8 Abs. 4 RSAV: the law's groups and those of all variants. `gezahlt` marks those of the model that is
-- settled.
with gezahlte as (
    select gruppen.gruppe_id
    from {{ ref('variantengruppen') }} as gruppen
    semi join {{ ref('modellvarianten') }} as varianten on gruppen.variante = varianten.variante and varianten.gezahlt
    where not gruppen.bedingung
)

select *, true as gezahlt from {{ ref('gruppen') }}
union all by name
select gruppe_id, risikogruppe, 'eigene' as art, gruppe_id in (select gezahlte.gruppe_id from gezahlte) as gezahlt
from {{ ref('zusatzgruppen') }}
