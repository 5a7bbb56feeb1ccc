{#
    Stops a partial build if one of the tables that it reads but does not build (`vorausgesetzt`) was built from other
    settings, rules, input or code than this command has.
#}
{% macro veraltetes_ablehnen(gewaehlt, vorausgesetzt) %}
    {% if not vorausgesetzt %}{{ return(none) }}{% endif %}
    {% if invocation_args_dict.get('defer') and invocation_args_dict.get('favor_state') %}
        {% do exceptions.raise_compiler_error(
            'morbirsa: --favor-state would read tables of another build, whose settings and input cannot be checked. '
            ~ 'Leave it out, or select the models upstream too.'
        ) %}
    {% endif %}
    {% set eigene, ist = eigene_knoten(), vermerkt('stand', 'not im_bau') %}
    {% set da = vorhanden(eigene.values() | map(attribute='relation_name') | select) %}
    {% for kennung, knoten in eigene.items() if knoten.relation_name not in da %}
        {% do ist.pop(kennung, none) %}
    {% endfor %}
    {% set lieferungen = 'model.morbirsa.lieferungen' %}
    {# The input is read only if it matters. That of a model which this command rebuilds cannot be known yet. #}
    {% set zulieferer = mit_vorfahren([lieferungen])[1:] | select('in', gewaehlt)
        | reject('eq', 'model.morbirsa.einstellungen') | list %}
    {% set liest_eingabe = lieferungen in mit_vorfahren(vorausgesetzt) %}
    {% if liest_eingabe %}
        {% set eingabe = eingabestand() if ist.get(lieferungen) and not zulieferer else 'unbekannt' %}
    {% else %}
        {% set eingabe = vermerkt('eingabe').get(lieferungen) %}
    {% endif %}

    {% set soll, veraltet = sollstand(eingabe), [] %}
    {% for kennung, knoten in eigene.items() if knoten.relation_name and ist.get(kennung) != soll[kennung] %}
        {% do veraltet.append(kennung) %}
    {% endfor %}
    {% if not vorausgesetzt | select('in', veraltet) | list %}{{ return(none) }}{% endif %}

    {% set gruende, auswahl = [], [] %}
    {% for kennung in veraltet | sort if not eltern(kennung) | select('in', veraltet) | list %}
        {% set name = eigene[kennung].name %}
        {% do auswahl.append(name ~ '+') %}
        {% do gruende.append(name ~ ': ' ~ ('it has not been built' if not ist.get(kennung) else {
            'einstellungen': '--empty or a var differs (any but output and strict)',
            'ausgabe': 'the var output or strict differs',
            'lieferungen': 'the input, its rule tables, our macros or our Python package have changed, or the input '
                ~ 'will with the models selected',
        }.get(name, 'it, or something upstream, has changed since it was built'))) %}
    {% endfor %}
    {% do exceptions.raise_compiler_error(
        'morbirsa: this selection would read tables that are missing or out of date, so nothing was built.\n'
        ~ gruende | join('\n') ~ '\nRun dbt build with the same vars and --select ' ~ auswahl | join(' ')
    ) %}
{% endmacro %}

{# Stops before morbirsa writes to the schema of the user's input, or first replaces a table that it did not write. #}
{% macro fremdes_schuetzen() %}
    {% set ziele = eigene_knoten().values() | selectattr('relation_name') | list %}
    {% set quellen = graph.sources.values() | selectattr('package_name', 'eq', 'morbirsa') | list %}
    {% for ziel in ziele + quellen if [ziel.database | lower, ziel.schema | lower] == eingabeort() %}
        {% do exceptions.raise_compiler_error(
            'morbirsa: input_schema is only read, but morbirsa is set to write to ' ~ ziel.schema ~ '. Give its '
            ~ 'models another schema, or the target another schema name.'
        ) %}
    {% endfor %}

    {# A result database of format 1 has no morbirsa_baustand. #}
    {% set lieferungen = graph.nodes['model.morbirsa.lieferungen'].relation_name %}
    {% if not vorhanden([baustand(), lieferungen] if eigene_datenbank() else [baustand()]) %}
        {% set fremde = vorhanden((ziele + (quellen if eigene_datenbank() else [])) | map(attribute='relation_name')) %}
        {% if fremde %}
            {% do exceptions.raise_compiler_error(
                'morbirsa: building would replace tables that morbirsa did not write: ' ~ fremde | join(', ')
                ~ '. If they are input, name their schema in the var input_schema; else give morbirsa another schema.'
            ) %}
        {% endif %}
    {% endif %}
{% endmacro %}
