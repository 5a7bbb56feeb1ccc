-- VB D.1.c, R.1.c, FL 2.2.4: the Gewichtungsfaktoren of the Risikomerkmale. A group has weight 0 if it is empty, or
-- left out for a reason: as the reference of its variable, under § 19 RSAV, by T.6.c or by a variant. Any other group
-- without a coefficient stops the run.
with rechnungen as (select * from {{ ref('rechnungen') }}),

gruppen as (
    select rechnungen.lauf, rechnungen.rechnung, gruppen.risikogruppe, gruppen.art
    from rechnungen, {{ ref('gruppen') }} as gruppen
    semi join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art and arten.in_regression
    union all
    select rechnungen.lauf, rechnungen.rechnung, gruppen.risikogruppe, 'eigene'
    from rechnungen
    inner join {{ ref('variantengruppen') }} as gruppen on rechnungen.variante = gruppen.variante
    where not gruppen.bedingung
),

koeffizienten as (
    select lauf, rechnung, risikogruppe, koeffizient from {{ ref('regressionsrunden') }}
    where letzte_runde
    union all
    select lauf, rechnung, risikogruppe, koeffizient from {{ ref('regression_varianten') }}
    where ohne_falte is null
    {% for regressoren in ['rechnung_alle_hmg', 'rechnungen_nach_ausschluss'] %}
        union all
        select lauf, rechnung, risikogruppe, 0 from {{ ref(regressoren) }}
        where ausgelassen is not null and ohne_falte is null
    {% endfor %}
),

-- Counted apart from the normal equations, so that a group which they lack shows.
belegt as (
    select distinct lauf, risikogruppe, true as belegt from {{ ref('vollerhebung_tage') }}
    where in_regression
),

-- D.1.b, R.1.b
geprueft as (
    select
        gruppen.*,
        case
            when koeffizienten.koeffizient is not null then koeffizienten.koeffizient
            when belegt.belegt then error(format('{} has insured in the regression but no coefficient.', risikogruppe))
            else 0
        end as regressionskoeffizient
    from gruppen
    left join koeffizienten using (lauf, rechnung, risikogruppe)
    left join belegt using (lauf, risikogruppe)
)

-- D.1.c, R.1.c
select geprueft.*, rsa_fn.bekanntgabe(regressionskoeffizient / werte.hundert_prozent_wert_laokg) as gewichtungsfaktor
from geprueft
inner join {{ ref('vollerhebung_kenngroessen') }} as werte using (lauf)
where werte.hundert_prozent_wert_laokg is not null
