-- VB D.2, R.2, FL 2.3: the Gewichtungsfaktoren of the AusAGG. An AusAGG whose AGG is empty has weight 0.
-- D.2.a, R.2.a: how many insured of each AGG have each Risikomerkmal, the AGG itself included
with versicherte as (
    select lauf, gruppe_a as agg, gruppe_b as risikomerkmal, koepfe from {{ ref('normalgleichungen') }}
    where koepfe is not null
),

je_agg as (
    select
        merkmale.lauf,
        merkmale.rechnung,
        versicherte.agg,
        -- D.2.b, R.2.b: each person's coefficients, summed over the persons
        sum(versicherte.koepfe * merkmale.regressionskoeffizient) as erwartete_leistungsausgaben,
        sum(versicherte.koepfe) filter (versicherte.risikomerkmal = versicherte.agg) as koepfe
    from versicherte
    inner join {{ ref('gewichte_risikomerkmale') }} as merkmale
        on versicherte.lauf = merkmale.lauf and versicherte.risikomerkmal = merkmale.risikogruppe
    group by all
)

select
    rechnungen.lauf,
    rechnungen.rechnung,
    gruppen.risikogruppe,
    gruppen.art,
    -- D.2.c, R.2.c
    coalesce(rsa_fn.bekanntgabe(je_agg.erwartete_leistungsausgaben / je_agg.koepfe), 0) as durchschnittlicher_zuschlag,
    -- D.2.d, R.2.d
    rsa_fn.bekanntgabe(durchschnittlicher_zuschlag / werte.hundert_prozent_wert_laokg) as gewichtungsfaktor
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('vollerhebung_kenngroessen') }} as werte on rechnungen.lauf = werte.lauf
inner join {{ ref('gruppen') }} as gruppen on gruppen.art = 'ausagg'
left join je_agg
    on
        rechnungen.lauf = je_agg.lauf
        and rechnungen.ausagg_aus = je_agg.rechnung
        and gruppen.risikogruppe = rsa_fn.korrespondierende_ausagg(je_agg.agg)
where werte.hundert_prozent_wert_laokg is not null
