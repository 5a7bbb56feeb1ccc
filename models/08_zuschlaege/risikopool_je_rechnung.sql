-- VB P.7.b, R.5.d.i: what another threshold adds to the Risikopool, and so takes from the Zuschläge. `anteil` lowers
-- the Aufteilungsfaktor, and `ausland` the cap for Auslandsversicherte.
{{ config(materialized='view') }}

select
    lauf,
    rechnungen.rechnung,
    sum(pool.betrag) / gkv.leistungsausgaben_ohne_dmp as anteil,
    sum(pool.betrag_ausland)::decimal(28, 8) as ausland
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('risikopool_varianten') }} as pool using (lauf, variante)
inner join {{ ref('kenngroessen_gkv') }} as gkv using (lauf)
group by lauf, rechnungen.rechnung, gkv.leistungsausgaben_ohne_dmp
