-- VB IX, X Pos. 9c, 9d, 10b: the factors that restore the sums of the Jahresausgleich for Verwaltung and for Satzungs-
-- und Ermessensleistungen.
with summen as (
    select lauf, teil, 'zuweisungsfaktor_' || teil as name, sum(betrag) as betrag
    from {{ ref('sonstige_posten_vorlaeufig') }}
    where teil is not null
    group by all
)

select
    summen.lauf,
    summen.teil,
    summen.name,
    coalesce(laeufe.gegeben[summen.name], rsa_fn.faktor(damals.betrag, summen.betrag)) as faktor
from summen
inner join {{ ref('laeufe_zuweisungen') }} as laeufe on summen.lauf = laeufe.lauf and laeufe.korrektur
inner join summen as damals on laeufe.jahresausgleich = damals.lauf and summen.teil = damals.teil
