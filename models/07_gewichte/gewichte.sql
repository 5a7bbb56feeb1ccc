-- VB D.1.c, D.2, D.3, R.1.c, R.2, R.3, FL 2.2.4, 2.3, 2.4.2, 2.4.4: coefficients and Gewichtungsfaktoren, computed or
-- given. An empty, excluded or reference group has weight 0. The calculation without RGG keeps the AusAGG weights
-- (T.6.c).
with gruppen as (
    select * from {{ ref('gruppen') }}
    where art not in ('blg', 'dmp')
),

merkmale as (
    select lauf, rechnung, risikogruppe, koeffizient from {{ ref('regressionsrunden') }}
    where letzte_runde
),

rechnungen as (
    select lauf, rechnung from merkmale
    union
    select lauf, 'endgueltig' from {{ ref('vollerhebung_kenngroessen') }}
),

-- R.2: the mean, per head, of the summed coefficients of those in the corresponding AGG
ausland as (
    select
        merkmale.lauf,
        merkmale.rechnung,
        'Aus' || gleichungen.gruppe_a as risikogruppe,
        sum(gleichungen.koepfe * merkmale.koeffizient) / max(gleichungen.koepfe) as koeffizient
    from {{ ref('normalgleichungen') }} as gleichungen
    inner join merkmale on gleichungen.lauf = merkmale.lauf and gleichungen.gruppe_b = merkmale.risikogruppe
    where gleichungen.koepfe is not null
    group by all
),

koeffizienten as (
    select * from merkmale
    union all
    select rechnungen.*, ausland.risikogruppe, rsa_fn.bekanntgabe(ausland.koeffizient) as koeffizient
    from rechnungen
    inner join ausland
        on rechnungen.lauf = ausland.lauf and replace(rechnungen.rechnung, 'ohne_rgg', 'endgueltig') = ausland.rechnung
    union all
    -- R.3.c
    select rechnungen.*, summen.kagg, rsa_fn.bekanntgabe(summen.krankengeld_mit_anspruch / summen.tage_mit_anspruch)
    from rechnungen
    inner join {{ ref('vollerhebung_summen') }} as summen on rechnungen.lauf = summen.lauf
    where summen.tage_mit_anspruch > 0
)

select
    rechnungen.lauf,
    rechnungen.rechnung,
    gruppen.risikogruppe,
    gruppen.art,
    coalesce(koeffizienten.koeffizient, 0) as regressionskoeffizient,
    rsa_fn.bekanntgabe(case
        when regressionskoeffizient = 0 then 0
        when gruppen.art = 'kagg'
            then regressionskoeffizient / nullif(werte.hundert_prozent_wert_kg, 0) * werte.erstattungsfaktor_kg
        else regressionskoeffizient / werte.hundert_prozent_wert_laokg
    end) as gewichtungsfaktor
from rechnungen
cross join gruppen
inner join {{ ref('vollerhebung_kenngroessen') }} as werte on rechnungen.lauf = werte.lauf
left join koeffizienten
    on
        rechnungen.lauf = koeffizienten.lauf
        and rechnungen.rechnung = koeffizienten.rechnung
        and gruppen.risikogruppe = koeffizienten.risikogruppe
where gruppen.art = 'kagg' or werte.hundert_prozent_wert_laokg is not null
union all
select lauf, 'endgueltig', risikogruppe, art, regressionskoeffizient, gewichtungsfaktor from {{ ref('kg_gewichte') }}
union all
select
    laeufe.lauf,
    'endgueltig' as rechnung,
    gruppen.risikogruppe,
    gruppen.art,
    null as regressionskoeffizient,
    rsa_fn.bekanntgabe(gegeben.gewichtungsfaktor) as gewichtungsfaktor
from {{ eingabe('gewichtungsfaktoren') }} as gegeben
inner join
    {{ ref('laeufe') }} as laeufe
    on laeufe.lauf = coalesce(gegeben.lauf, laeufe.lauf) and laeufe.gewichte_gegeben
inner join gruppen on gegeben.risikogruppe = gruppen.risikogruppe
where gegeben.gewichtungsfaktor is not null
