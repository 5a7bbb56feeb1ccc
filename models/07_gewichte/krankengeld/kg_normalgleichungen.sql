-- ÄB IV Nr. 3: technique. The normal equations of the Krankengeld regression, in the form of `normalgleichungen`. A
-- cell adds to three pairs: its K-AGG with itself, its K-EMG with itself, and the two together.
with zellen as (select * from {{ ref('kg_zellen') }}),

paare as (
    select lauf, unnest([kagg_id, kemg_id, kagg_id]) as a, unnest([kagg_id, kemg_id, kemg_id]) as b, tage, ausgaben
    from zellen
)

select
    paare.lauf,
    gruppe_a.risikogruppe as gruppe_a,
    gruppe_b.risikogruppe as gruppe_b,
    sum(paare.tage)::bigint as tage,
    sum(paare.ausgaben) as ausgaben
from paare
inner join {{ ref('gruppen') }} as gruppe_a on paare.a = gruppe_a.gruppe_id
inner join {{ ref('gruppen') }} as gruppe_b on paare.b = gruppe_b.gruppe_id
group by all
