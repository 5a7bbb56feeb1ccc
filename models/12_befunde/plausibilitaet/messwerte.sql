-- § 7 Abs. 6 RSAV: everything that the plausibility checks measure, as a quotient. Where several Kassen have a value, a
-- row without a Kasse gives it for all of them.
with gemessen as (
    {% for thema in ['stammdaten', 'personen', 'luecken', 'perioden', 'ergebnis', 'kassen', 'werte', 'stufen', 'rsav',
        'klassifikation'] %}
        select * from {{ ref('messwerte_' ~ thema) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

einzeln as (
    select * replace (coalesce(bezug, '') as bezug, coalesce(teil, '') as teil) from gemessen
    semi join {{ ref('grenzen') }} using (pruefung)
    where isfinite(zaehler) and nenner > 0
)

select *, zaehler / nenner as wert from einzeln
union all by name
select
    lauf, tabelle, pruefung, bezug, teil, fsum(zaehler order by betriebsnummer) as zaehler,
    fsum(nenner order by betriebsnummer) as nenner,
    fsum(zaehler order by betriebsnummer) / fsum(nenner order by betriebsnummer) as wert
from einzeln
group by all
having count(betriebsnummer) > 1
