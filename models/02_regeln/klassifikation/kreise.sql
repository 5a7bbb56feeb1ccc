-- FL 1.7, 2.6.2.1: the RGG and the BLG of each valid Kreis. All others share one row without a Kreis, whose number
-- is rsa_fn.unplausibler_kreis().
with gruppen as (select * from {{ ref('gruppen') }}),

zuordnung as (
    -- FL 1.7: Anlage 4. FL 2.6.2.1: the first two digits name the Land.
    select kreis, rgg, left(kreis, 2) as land from {{ eingabe('kreis_rgg') }}
    union all
    -- "Ausland, unbekannt, nicht zuordenbar"
    select null as kreis, 'RGG0000' as rgg, '99' as land
)

select
    if(
        zuordnung.kreis is null,
        rsa_fn.unplausibler_kreis(),
        row_number() over (order by zuordnung.kreis nulls last)
    )::smallint as kreis_id,
    zuordnung.kreis,
    coalesce(list(rgg.gruppe_id order by rgg.gruppe_id) filter (rgg.gruppe_id is not null), []) as rgg_ids,
    any_value(blg.gruppe_id) as blg_id
from zuordnung
left join gruppen as rgg on zuordnung.rgg = rgg.risikogruppe
left join gruppen as blg on zuordnung.land = blg.merkmal and blg.art = 'blg'
group by zuordnung.kreis
