-- VB D.3, R.3, FL 2.4.2, 2.4.4: the Gewichtungsfaktoren of the KAGG, from averages. They are the same in all
-- calculations of a Lauf. The texts do not have the method for the KEMG of earlier years; ours treats them as KAGG.
select
    rechnungen.lauf,
    rechnungen.rechnung,
    gruppen.risikogruppe,
    gruppen.art,
    -- D.3.c, R.3.c: the gross Krankengeld per day with entitlement (i), or 0 for an empty group (ii)
    if(summen.tage_mit_anspruch > 0, rsa_fn.bekanntgabe(summen.krankengeld_mit_anspruch / summen.tage_mit_anspruch), 0)
        as durchschnittlicher_zuschlag,
    -- D.3.e, R.3.e. Without any Krankengeld the Hundert-Prozent-Wert is 0, and so is every weight.
    rsa_fn.bekanntgabe(case
        when durchschnittlicher_zuschlag = 0 then 0
        else durchschnittlicher_zuschlag / nullif(werte.hundert_prozent_wert_kg, 0) * werte.erstattungsfaktor_kg
    end) as gewichtungsfaktor
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('vollerhebung_kenngroessen') }} as werte on rechnungen.lauf = werte.lauf
cross join {{ ref('gruppen') }} as gruppen
semi join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art and arten.bereich = 'krankengeld'
left join {{ ref('vollerhebung_summen') }} as summen
    on rechnungen.lauf = summen.lauf and gruppen.risikogruppe = summen.kagg
