{#
    Technique: text deliveries of sa400, sa500 and sa600 are stored with a number in place of each pseudonym
    (python/morbirsa/inputs/_numbering.py). `eingabe` looks the text up again, which is too costly for a pass over all
    rows. Such a pass reads `kompakt`, where two columns together tell the persons apart:

        pseudonym_nr  pseudonym_text
        17            ''              a numbered row
        0             'F27B…'         a row of Parquet input, or of a pseudonym that no master record has
#}
{% macro kompakt(tabelle) %}
    {% set quelle = eingabe(tabelle) %}
    {% if tabelle not in ('sa400', 'sa500', 'sa600') or not execute %}{{ return(quelle) }}{% endif %}
    {% if model.resource_type == 'unit_test' %}{{ return(quelle) }}{% endif %}{# whose rows are given in this form #}
    {{ return(quelle.replace_path(identifier='_' ~ tabelle)) }}
{% endmacro %}

{# `pseudonym_nr` and `pseudonym` of all master data. It is empty if the rows are not numbered. #}
{% macro pseudonymnummern() %}
    {% if not execute or model.resource_type == 'unit_test' %}
        {{ return("(select 0 as pseudonym_nr, '' as pseudonym where false)") }}
    {% endif %}
    {% set quelle = graph.sources['source.morbirsa.morbirsa_eingabe.sa100'] %}
    {{ return(ohne_datenbank(api.Relation.create(quelle.database, quelle.schema, '_pseudonyme'))) }}
{% endmacro %}

{#
    The compact rows of the few persons that a table names in its column `pseudonym`, with that column. The two filters
    repeat the join, since DuckDB applies them while it reads, and not a join on two columns.
#}
{% macro von_personen(zeilen, personen) -%}
    (
        with gesuchte as (
            select distinct
                coalesce(nummern.pseudonym_nr, 0) as pseudonym_nr,
                if(nummern.pseudonym_nr is null, pseudonym, '') as pseudonym_text,
                pseudonym
            from {{ personen }}
            left join {{ pseudonymnummern() }} as nummern using (pseudonym)
        )

        select * from {{ zeilen }}
        inner join gesuchte using (pseudonym_nr, pseudonym_text)
        where
            pseudonym_nr in (select gesuchte.pseudonym_nr from gesuchte)
            and pseudonym_text in (select gesuchte.pseudonym_text from gesuchte)
    )
{%- endmacro %}

{#
    Compact rows with their `pseudonym`, and with `person_id` and `bestaende` where `personen` has it. Either all
    persons have a number or none has, so only one of the two joins holds them in memory.
#}
{% macro mit_person(zeilen) -%}
    (
        select zeilen.*, zeilen.pseudonym_text as pseudonym, personen.person_id, personen.bestaende
        from {{ zeilen }} as zeilen
        left join {{ ref('personen') }} as personen
            on zeilen.pseudonym_text = personen.pseudonym and personen.pseudonym_nr is null
        where zeilen.pseudonym_nr = 0
        union all
        select zeilen.*, nummern.pseudonym, nummern.person_id, nummern.bestaende
        from {{ zeilen }} as zeilen
        inner join (
            select alle.*, personen.person_id, personen.bestaende
            from {{ pseudonymnummern() }} as alle
            left join {{ ref('personen') }} as personen on alle.pseudonym_nr = personen.pseudonym_nr
        ) as nummern on zeilen.pseudonym_nr = nummern.pseudonym_nr
    )
{%- endmacro %}
