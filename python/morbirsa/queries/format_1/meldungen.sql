select
    warnung, tabelle, grund, folge, anzahl, null as pruefung, null as betrag,
    string_agg(lauf, ', ' order by lauf) as laeufe,
    format('{} ({}): {}: {} ({:,}): {}', if(warnung, 'Warning', 'Finding'), laeufe, tabelle, grund, anzahl, folge)
        as zeile
from datenqualitaet
group by warnung, tabelle, grund, folge, anzahl
order by warnung desc, tabelle, grund, folge, laeufe
