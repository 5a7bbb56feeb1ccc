-- FL 1.6, 1.8, VB S.1.a: a person, and what the prior year decides. No row for an unknown pseudonym.
select
    personen.person_id,
    versicherte.person_id is not null as versichert,
    versicherte.lebensalter,
    versicherte.maennlich,
    vorjahr.person_id is not null as mit_vorjahr,
    vorjahr.versichertentage as tage_vorjahr,
    vorjahr.konflikt_geschlecht,
    vorjahr.ausland,
    vorjahr.kostenerstattung,
    stammdaten.tage_ausland,
    if(vorjahr.kostenerstattung = 13, stammdaten.tage_kostenerstattung_13, stammdaten.tage_kostenerstattung_53)
        as tage_kostenerstattung,
    bestaende.ausland_mindesttage,
    bestaende.keg_mindesttage,
    bestaende.m2q_mindesttage,
    bestaende.berichtsjahr as vorjahr
from personen
left join bestaende on bestaende.bestand_id = $vorjahr_id
left join versicherte on personen.person_id = versicherte.person_id and versicherte.lauf_id = $lauf_id
left join vorjahr on personen.person_id = vorjahr.person_id and vorjahr.bestand_id = $vorjahr_id
left join stammdaten on personen.person_id = stammdaten.person_id and stammdaten.bestand_id = $vorjahr_id
where personen.pseudonym = $pseudonym
