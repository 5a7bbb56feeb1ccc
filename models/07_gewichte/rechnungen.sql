-- VB R.1.a, T.6.c, § 19 Abs. 2 RSAV: the calculations of weights that a Lauf makes. `ausagg_aus` names the calculation
-- whose coefficients give the AusAGG their weights (R.2). One made `zum_vergleich` is never paid.
with laeufe as (select * from {{ ref('laeufe_gewichte') }}),

varianten as (select * from {{ ref('modellvarianten') }}),

modelle as (
    -- D.1-D.3, R.1-R.3: the one that is paid
    select laeufe.*, varianten.*, 'endgueltig' as rechnung, false as zum_vergleich
    from laeufe
    inner join varianten on varianten.gezahlt
    where laeufe.regression or laeufe.krankengeld_durchschnitt
    union all
    select laeufe.*, varianten.*, 'variante:' || varianten.variante, true
    from laeufe
    inner join varianten on varianten.verglichen
    where laeufe.mit_varianten
)

select lauf, rechnung, variante, zum_vergleich, mit_ausschluss, true as mit_rgg, rechnung as ausagg_aus
from modelle
union all
-- T.6.c repeats R.1 and R.5 without the RGG, but not R.2.
select
    lauf, if(zum_vergleich, 'ohne_rgg:' || variante, 'ohne_rgg'), variante, zum_vergleich,
    mit_ausschluss, false, rechnung
from modelle
where mit_rechnung_ohne_rgg
union all
-- § 19 Abs. 2 RSAV: the one that finds the HMG to exclude. A variant keeps those of the model in force.
select lauf, 'alle_hmg', 'geltend', false, false, true, 'alle_hmg'
from laeufe
where mit_hmg_ausschluss
