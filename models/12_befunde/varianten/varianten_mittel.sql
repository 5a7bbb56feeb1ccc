-- VB Q.5.a: the mean spending per day in each variant's regression, net of its Risikopool and gross.
with summen as (
    select lauf_id, sum(versichertentage) as tage, sum(laokg) as laokg, sum(risikopool) as risikopool
    from {{ ref('vollerhebung') }}
    where in_regression and falte is not null
    group by all
)

select
    laeufe.lauf_id,
    varianten.variante_id,
    -- Everyone is in one AGG.
    sum(regressoren.ausgaben) / summen.tage as netto,
    (summen.laokg + summen.risikopool) / summen.tage as brutto_je_tag
from {{ ref('regressoren') }} as regressoren
inner join {{ ref('laeufe_varianten') }} as laeufe using (lauf)
inner join {{ ref('modellvarianten') }} as varianten using (variante)
inner join {{ ref('gruppen') }} as gruppen using (risikogruppe)
inner join summen using (lauf_id)
where gruppen.art = 'agg' and regressoren.ohne_falte is null
group by laeufe.lauf_id, varianten.variante_id, summen.tage, summen.laokg, summen.risikopool
