-- VB D.5.d.i, D.6.c.i, R.5.c-d, R.6.c, FL 2.5.6-2.5.8: Zu- und Abschläge, per month in a Bekanntmachung and else per
-- day.
with risikozuschlaege as (
    select
        gewichte.*,
        gewichte.art in ('agg', 'ausagg') as mit_grundpauschale,
        faktoren.grundpauschale,
        case
            when gewichte.art in ('kagg', 'kemg') then gewichte.gewichtungsfaktor * faktoren.euro_je_gewicht_kg
            else
                (
                    gewichte.gewichtungsfaktor * faktoren.euro_je_gewicht
                    + if(mit_grundpauschale, faktoren.erhoehung_davor, 0)
                )
                * if(gewichte.art = 'ausagg', faktoren.faktor_ausland, faktoren.faktor_inland)
                + if(mit_grundpauschale, faktoren.erhoehung_danach, 0)
        end as risikozuschlag
    from {{ ref('gewichte') }} as gewichte
    inner join {{ ref('zuschlagsfaktoren') }} as faktoren
        on gewichte.lauf = faktoren.lauf and gewichte.rechnung = faktoren.rechnung
)

select
    lauf,
    rechnung,
    risikogruppe,
    art,
    regressionskoeffizient,
    gewichtungsfaktor,
    rsa_fn.bekanntgabe(rsa_fn.bekanntgabe(risikozuschlag) - if(mit_grundpauschale, grundpauschale, 0)) as zu_abschlag
from risikozuschlaege
