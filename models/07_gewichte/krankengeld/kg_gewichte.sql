-- ÄB IV Nr. 7: the Gewichtungsfaktoren from the Krankengeld regression.
select
    werte.lauf,
    gruppen.risikogruppe,
    gruppen.art,
    coalesce(regression.koeffizient, 0) as regressionskoeffizient,
    rsa_fn.bekanntgabe(
        regressionskoeffizient / (werte.hundert_prozent_wert_kg * werte.kalendertage)
        * if(gruppen.art = 'kagg', werte.erstattungsfaktor_kagg, werte.erstattungsfaktor_kemg)
    ) as gewichtungsfaktor
from {{ ref('kg_kenngroessen') }} as werte
cross join {{ ref('gruppen') }} as gruppen
semi join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art and arten.bereich = 'krankengeld'
left join {{ ref('kg_regression') }} as regression
    on werte.lauf = regression.lauf and gruppen.risikogruppe = regression.risikogruppe and regression.letzte_runde
