-- VB IX, X Pos. 9c, 9d, 10b: the factors that restore the sums of the Jahresausgleich for Verwaltung and for Satzungs-
-- und Ermessensleistungen.
with summen as (
    select lauf, teil, 'zuweisungsfaktor_' || teil as name, sum(betrag) as betrag
    from {{ ref('sonstige_vorlaeufig') }}
    where teil not in ('dmp', 'mitglieder')
    group by all
)

select
    summen.lauf,
    summen.teil,
    summen.name,
    rsa_fn.bekanntgabe(coalesce(gegeben.wert, rsa_fn.faktor(damals.betrag, summen.betrag))) as faktor
from summen
inner join {{ ref('laeufe') }} as laeufe on summen.lauf = laeufe.lauf
inner join summen as damals on laeufe.grundlage = damals.lauf and summen.teil = damals.teil
left join {{ ref('gegebene_werte') }} as gegeben on summen.lauf = gegeben.lauf and summen.name = gegeben.name
