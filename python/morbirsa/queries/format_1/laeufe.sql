-- The Läufe of the run, the default first. `quelle_gewichte` is the Lauf whose regression gave its Zuschläge.
select
    lauf, lauf_id, jahr, berichtsjahr, vorjahr_id, vorjahr_meldung, verfahren, zaehlung, ist_gb,
    coalesce(grundlage, lauf) as quelle_gewichte,
    mit_besetzung and gruppierung as mit_personen,
    zahlungen or ist_gb as mit_betraegen,
    array(select hinweise.hinweis from hinweise where hinweise.lauf = laeufe.lauf order by 1) as hinweise
from laeufe
order by ist_ja desc, folge desc
