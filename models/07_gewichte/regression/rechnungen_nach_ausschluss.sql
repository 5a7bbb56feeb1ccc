-- VB R.1.a, T.6.c: the regressors of the final calculation and of the one without RGG, both without the excluded HMG.
with regressoren as (
    select regressoren.*
    from {{ ref('regressoren') }} as regressoren
    anti join {{ ref('hmg_ausschluss') }} as ausschluss
        on regressoren.lauf = ausschluss.lauf and regressoren.risikogruppe = ausschluss.hmg
    where not regressoren.referenz
)

select lauf, 'endgueltig' as rechnung, risikogruppe, negativ_zulaessig
from regressoren
union all
select regressoren.lauf, 'ohne_rgg' as rechnung, regressoren.risikogruppe, regressoren.negativ_zulaessig
from regressoren
inner join {{ ref('laeufe') }} as laeufe on regressoren.lauf = laeufe.lauf
where laeufe.mit_blg and regressoren.art != 'rgg'
