-- VB R.1.a, T.6.c, § 19 Abs. 2 RSAV: the calculations of weights that a Lauf makes. `ausagg_aus` names the calculation
-- whose coefficients give the AusAGG their weights (R.2).
with laeufe as (select * from {{ ref('laeufe_gewichte') }})

-- D.1-D.3, R.1-R.3: the one that is paid
select lauf, 'endgueltig' as rechnung, true as ohne_ausgeschlossene_hmg, true as mit_rgg, 'endgueltig' as ausagg_aus
from laeufe
where regression or krankengeld_durchschnitt
union all
-- § 19 Abs. 2 RSAV: the one that finds the HMG to exclude
select lauf, 'alle_hmg' as rechnung, false as ohne_ausgeschlossene_hmg, true as mit_rgg, 'alle_hmg' as ausagg_aus
from laeufe
where mit_hmg_ausschluss
union all
-- T.6.c repeats R.1 and R.5 without the RGG, but not R.2.
select lauf, 'ohne_rgg' as rechnung, true as ohne_ausgeschlossene_hmg, false as mit_rgg, 'endgueltig' as ausagg_aus
from laeufe
where mit_rechnung_ohne_rgg
