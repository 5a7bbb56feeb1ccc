-- VB D.1.c, R.1.c, FL 2.2.4: the Gewichtungsfaktoren of the Risikomerkmale. A group that is not in the regression
-- (empty, excluded under § 19 RSAV, the reference of its variable, or an RGG in T.6.c) has weight 0.
select
    rechnungen.lauf,
    rechnungen.rechnung,
    gruppen.risikogruppe,
    gruppen.art,
    -- D.1.b, R.1.b
    coalesce(runden.koeffizient, 0) as regressionskoeffizient,
    -- D.1.c, R.1.c
    rsa_fn.bekanntgabe(regressionskoeffizient / werte.hundert_prozent_wert_laokg) as gewichtungsfaktor
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('vollerhebung_kenngroessen') }} as werte on rechnungen.lauf = werte.lauf
inner join {{ ref('gruppen') }} as gruppen on gruppen.art not in ('ausagg', 'wlg', 'kagg', 'blg', 'dmp')
left join {{ ref('regressionsrunden') }} as runden
    on
        rechnungen.lauf = runden.lauf
        and rechnungen.rechnung = runden.rechnung
        and gruppen.risikogruppe = runden.risikogruppe
        and runden.letzte_runde
where werte.hundert_prozent_wert_laokg is not null
