{#
    All that the input lacks for those who are insured, as reported or as grouped. One row per fault.
    `bestand` has one row per Lauf and merged Kasse with tage, menge, tage_ausland, tage_blg and mit_ausgaben; null
    means unknown or none. `besetzung` has the occupied groups of each Lauf.
#}
{% macro was_fehlt(bestand, besetzung) %}
    select fehler from ({{ was_kassen_fehlt(bestand) }})
    union
    select fehler from ({{ was_vorgaben_fehlt(bestand) }})
    union
    select fehler from ({{ was_monaten_fehlt(bestand) }})
    union
    select fehler from ({{ was_gruppen_fehlt(besetzung) }})
{% endmacro %}
