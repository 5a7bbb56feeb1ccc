-- VB D.5.c, D.5.d.i, D.6.c.i, R.5.c-d, R.6.c, FL 2.5.6-2.5.8: Zu- und Abschläge, per month in a Bekanntmachung and else
-- per day.
with gewichte as (
    select * from {{ ref('gewichte') }}
    inner join {{ ref('gruppenarten') }} using (art)
    inner join {{ ref('zuschlagsfaktoren') }} using (lauf, rechnung)
),

ohne_krankengeld as (
    select
        *,
        -- D.5.c, R.5.c
        gewichtungsfaktor * euro_je_gewicht + if(teilt_auf, erhoehung_davor, 0) as vorlaeufig,
        -- R.5.d.i Satz 1-3: the cap for Auslandsversicherte
        vorlaeufig * if(art = 'ausagg', faktor_ausland, faktor_inland) as begrenzt,
        -- D.5.d.i, R.5.d.i Satz 4: the AGG and AusAGG get the Erhöhungsbetrag ...
        rsa_fn.bekanntgabe(begrenzt + if(teilt_auf, erhoehung_danach, 0)) as risikozuschlag,
        -- D.5.d.i, R.5.d.ii: ... and lose the Grundpauschale, which is paid apart.
        rsa_fn.bekanntgabe(risikozuschlag - if(teilt_auf, grundpauschale, 0)) as zu_abschlag
    from gewichte
    where bereich = 'laokg'
),

krankengeld as (
    select
        *,
        -- D.6.c.i, R.6.c
        rsa_fn.bekanntgabe(gewichtungsfaktor * euro_je_gewicht_kg) as zu_abschlag
    from gewichte
    where bereich = 'krankengeld'
)

select lauf, rechnung, risikogruppe, art, regressionskoeffizient, gewichtungsfaktor, zu_abschlag from ohne_krankengeld
union all
select lauf, rechnung, risikogruppe, art, regressionskoeffizient, gewichtungsfaktor, zu_abschlag from krankengeld
