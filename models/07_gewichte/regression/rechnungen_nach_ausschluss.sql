-- VB R.1.a, T.6.c: the regressors of all calculations that follow the exclusion of HMG.
with ausgeschlossen as (
    select lauf, list(hmg) as hmg from {{ ref('hmg_steigerung') }}
    where ausgeschlossen
    group by all
)

select
    rechnungen.rechnung,
    rechnungen.zum_vergleich,
    regressoren.* replace (
        case
            when regressoren.bedingung then null
            -- R.1.a
            when rechnungen.mit_ausschluss and (links in ausgeschlossen.hmg or rechts in ausgeschlossen.hmg)
                then 'ausschluss'
            -- T.6.c
            when regressoren.nach_kreis and not rechnungen.mit_rgg then 'ohne_rgg'
            else regressoren.ausgelassen
        end as ausgelassen
    )
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('regressoren') }} as regressoren using (lauf, variante)
left join ausgeschlossen using (lauf)
where
    rechnungen.rechnung != 'alle_hmg'
    and (regressoren.ohne_falte is null or (rechnungen.zum_vergleich and rechnungen.mit_rgg))
