-- § 8 Abs. 4 RSAV: the Merkmale and interactions of which some variant needs groups. The law's own groups count as term
-- 0. `neben` lists the terms that meet this one in a variant; only those need cross products with it.
with schritte as (
    select variante, term, faktoren, (dense_rank() over (order by term))::smallint as term_id
    from {{ ref('variantenschritte') }}
    where term is not null
)

select
    eigener.term_id,
    eigener.term,
    eigener.faktoren[1] as links,
    eigener.faktoren[2] as rechts,
    list_sort(list(distinct anderer.term_id)) as neben
from schritte as eigener
inner join schritte as anderer on eigener.variante = anderer.variante
group by all
