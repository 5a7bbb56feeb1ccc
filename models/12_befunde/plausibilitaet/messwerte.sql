-- § 7 Abs. 6 RSAV: everything that the plausibility checks measure, as a quotient. Where several Kassen have a value, a
-- row without a Kasse gives it for all of them.
with gemessen as (
    {% for thema in ['stammdaten', 'meldungen', 'luecken', 'perioden', 'ausgaben', 'kassen', 'werte', 'stufen',
        'rsav', 'klassifikation'] %}
        select * from {{ ref('messwerte_' ~ thema) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

einzeln as (
    select
        lauf, tabelle, pruefung, coalesce(bezug, '') as bezug, coalesce(periode, 0) as periode, betriebsnummer,
        zaehler, nenner, namen
    from gemessen
    semi join {{ ref('grenzen') }} using (pruefung)
    where zaehler is not null and nenner > 0
),

mit_summen as (
    select * from einzeln
    union all by name
    select
        lauf, tabelle, pruefung, bezug, periode,
        fsum(zaehler order by betriebsnummer) as zaehler, fsum(nenner order by betriebsnummer) as nenner
    from einzeln
    group by all
    having count(betriebsnummer) > 1
)

select *, zaehler / nenner as wert from mit_summen
