{#
    The table `morbirsa_baustand` says what each of our models and seeds was last built from. Its `stand` is a checksum
    over the node's code and its parents' `stand`, and so over all settings, rules and input upstream of it.
    `veroeffentlicht` is the `stand` that the last results were published from, and `im_bau` stays set if dbt is killed.
    A node is `ausstehend` if it failed or was skipped in the last build. `morbirsa run --reuse` gives the `stand`
    'uebernommen' to the nodes that it has found unchanged; the next build takes them as built.
#}
{% macro baustand() %}
    {% set knoten = graph.nodes['model.morbirsa.einstellungen'] %}
    {{ return(api.Relation.create(knoten.database, knoten.schema, 'morbirsa_baustand')) }}
{% endmacro %}

{# on-run-start: stops a build that would rest on stale tables or replace the user's, before anything is written. #}
{% macro bau_beginnen() %}
    {% set gewaehlt = gewaehlte_knoten() %}
    {% if execute %}{% do graph.update({'morbirsa_begonnen': invocation_id}) %}{% endif %}
    {% set beteiligt = mit_vorfahren(gewaehlt) | select('in', eigene_knoten()) | list if gewaehlt else [] %}
    {% if beteiligt %}
        {% do fremdes_schuetzen() %}
        {% do umgebung_pruefen(gewaehlt) %}
        {% do veraltetes_ablehnen(gewaehlt, beteiligt | reject('in', gewaehlt) | list) %}
        {% set zu_bauen = beteiligt | select('in', gewaehlt) | list %}
        {% if zu_bauen %}
            create schema if not exists {{ baustand().without_identifier() }};
            create table if not exists {{ baustand() }} (
                knoten text primary key, stand text, eingabe text, veroeffentlicht text,
                im_bau boolean, ausstehend boolean
            );
            -- What a killed build left is in an unknown state.
            update {{ baustand() }} set stand = null, im_bau = false where im_bau;
            insert into {{ baustand() }} (knoten, im_bau) select unnest({{ zu_bauen }}), true
            on conflict do update set im_bau = true;
        {% endif %}
    {% endif %}
{% endmacro %}

{# on-run-end: dbt replaces a table as a whole, so a node that failed or was skipped keeps its `stand`. #}
{% macro bau_vermerken(results) %}
    {% if baut() and begonnen() and results | map(attribute='node.unique_id') | select('in', eigene_knoten()) | list %}
        {% set gebaut = results | selectattr('status', 'eq', 'success') | map(attribute='node.unique_id') | list %}
        {% set soll = sollstand(vermerkt('eingabe').get('model.morbirsa.lieferungen')) %}
        {% set uebernommen = vermerkt('stand', "stand = 'uebernommen'") %}
        update {{ baustand() }} set
            stand = coalesce((map {
                {%- for kennung in soll if kennung in gebaut or kennung in uebernommen %}
                    '{{ kennung }}': '{{ soll[kennung] }}',
                {% endfor -%}
            }::map(text, text))[knoten], stand),
            ausstehend = im_bau and knoten not in {{ gebaut }}::text[],
            im_bau = false;
        {% if 'model.morbirsa.ergebnisdateien' in gebaut %}
            update {{ baustand() }}
            set veroeffentlicht = if(knoten in {{ mit_vorfahren(['model.morbirsa.ergebnisdateien']) }}, stand, null);
        {% endif %}
    {% endif %}
{% endmacro %}

{# `dbt retry` does not tell the hooks what it builds. Of our nodes, those are the ones that the last build left. #}
{% macro wiederholte_knoten() %}
    {% if vermerkt('im_bau', 'im_bau') %}
        {% do exceptions.raise_compiler_error(
            'morbirsa: the last build was cut short, so it cannot be retried. Run dbt build with the same selection.'
        ) %}
    {% endif %}
    {{ return(vermerkt('ausstehend', 'ausstehend') | select('in', eigene_knoten()) | list) }}
{% endmacro %}

{# A column of the table by node. #}
{% macro vermerkt(spalte, bedingung='true') %}
    {% set werte = {} %}
    {% if vorhanden([baustand()]) %}
        {% for zeile in run_query('select knoten, ' ~ spalte ~ ' from ' ~ baustand() ~ ' where ' ~ bedingung) %}
            {% do werte.update({zeile[0]: zeile[1]}) %}
        {% endfor %}
    {% endif %}
    {{ return(werte) }}
{% endmacro %}

{# Those of the relations, each named in full, that the database has. #}
{% macro vorhanden(relationen) %}
    {% set abfrage %}
        select name
        from unnest([{% for relation in relationen %}{{ als_text(relation) }}, {% endfor %}]::text[]) as _ (name)
        where lower(replace(name, '"', '')) in (
            select lower(replace(concat_ws('.', table_catalog, table_schema, table_name), '"', ''))
            from system.information_schema.tables
        )
        order by name
    {% endset %}
    {{ return(run_query(abfrage).columns[0].values() | list) }}
{% endmacro %}
