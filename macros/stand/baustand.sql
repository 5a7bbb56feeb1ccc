{#
    The table `morbirsa_baustand` says what each of our models and seeds was last built from. Its `stand` is a checksum
    over the node's code and its parents' `stand`, and so over all settings, rules and input upstream of it.
    `veroeffentlicht` is the `stand` that the last results were published from, and `im_bau` stays set if dbt is killed.
    A node is `ausstehend` if it failed or was skipped in the last build.

    The `stand` can be known before a build, so the guard goes by it. Only during a build does it show which tables a
    change really reaches: that is their `grundlage` (grundlage.sql). It is stored as a checksum together with the
    `stand`, so that it is void once anything else has written or cleared that.
#}
{% macro baustand() %}
    {% set knoten = graph.nodes['model.morbirsa.einstellungen'] %}
    {{ return(api.Relation.create(knoten.database, knoten.schema, 'morbirsa_baustand')) }}
{% endmacro %}

{# What the hooks and models of this command share. #}
{% macro bau() %}{{ return(graph.morbirsa_bau) }}{% endmacro %}

{# on-run-start: stops a build that would rest on stale tables or replace the user's, before anything is written. #}
{% macro bau_beginnen() %}
    {% set gewaehlt = gewaehlte_knoten() %}
    {% if execute %}
        {% do graph.update({'morbirsa_bau': {
            'befehl': invocation_id, 'eigene': eigene_knoten(), 'makros': makrostand(),
            'behaltbar': behaltbare_knoten(gewaehlt), 'angefangen': [], 'grundlagen': {}, 'abdruecke': {},
            'relationen': {},
        }}) %}
    {% endif %}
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
            alter table {{ baustand() }} add column if not exists grundlage text;
            -- What a killed build left is in an unknown state.
            update {{ baustand() }} set stand = null, im_bau = false where im_bau;
            insert into {{ baustand() }} (knoten, im_bau) select unnest({{ zu_bauen }}), true
            on conflict do update set im_bau = true;
            {% if 'model.morbirsa.lieferungen' not in bau().behaltbar %}
                -- It then reads all input anew.
                update {{ baustand() }} set grundlage = null where knoten = 'model.morbirsa.lieferungen' and im_bau;
            {% endif %}
        {% endif %}
    {% endif %}
{% endmacro %}

{#
    The `stand` and `grundlage` of the nodes that this build may keep. Only a build that begins at `lieferungen` keeps
    any: whoever selects everything, or a model further down, gets it built.
#}
{% macro behaltbare_knoten(gewaehlt) %}
    {% set knoten = {} %}
    {% if 'model.morbirsa.lieferungen' in gewaehlt and 'model.morbirsa.einstellungen' not in gewaehlt
        and not flags.FULL_REFRESH and vorhanden([baustand()]) %}
        {% set abfrage %}
            select knoten, concat(stand, ' ', grundlage)
            from (from {{ baustand() }} union all by name select null::text as grundlage){# which format 2 lacks #}
            where not im_bau and stand is not null and grundlage is not null
        {% endset %}
        {# A node without parents follows from the vars. #}
        {% for kennung, vermerk in run_query(abfrage) if kennung in gewaehlt and eltern(kennung) %}
            {% do knoten.update({kennung: vermerk.split()}) %}
        {% endfor %}
    {% endif %}
    {{ return(knoten) }}
{% endmacro %}

{#
    on-run-end: dbt replaces a table as a whole, so a node that failed or was skipped keeps its `stand`. One that was
    begun and counts as skipped was cancelled by --fail-fast, and may have been replaced.
#}
{% macro bau_vermerken(results) %}
    {% if baut() and begonnen() and results | map(attribute='node.unique_id') | select('in', eigene_knoten()) | list %}
        {% set gebaut = results | selectattr('status', 'eq', 'success') | map(attribute='node.unique_id')
            | select('in', bau().eigene) | list %}
        {% set soll = sollstand(vermerkt('eingabe').get('model.morbirsa.lieferungen')) %}
        {% set grundlage = grundlagen(gebaut) %}
        {% set fehler = results | selectattr('status', 'eq', 'error') | map(attribute='node.unique_id') | list %}
        update {{ baustand() }} set grundlage = null, stand = if(knoten in {{ fehler }}::text[], stand, null)
        where knoten in {{ bau().angefangen | reject('in', gebaut) | list }}::text[];
        {% if gebaut %}
            update {{ baustand() }} set stand = neu.stand, grundlage = md5(neu.grundlage || neu.stand)
            from (values
                {%- for kennung in gebaut %}
                    ('{{ kennung }}', '{{ soll[kennung] }}', '{{ grundlage[kennung] }}'),
                {%- endfor %}
            ) as neu (kennung, stand, grundlage)
            where knoten = neu.kennung;
        {% endif %}
        update {{ baustand() }} set ausstehend = im_bau and knoten not in {{ gebaut }}::text[], im_bau = false;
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
