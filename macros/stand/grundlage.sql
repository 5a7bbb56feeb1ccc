{#
    A node's `grundlage` is a checksum of what its rows follow from: its code, our macros, and the `abdruck` of each
    parent. The `abdruck` of an input table or a small table is a checksum of its rows, and that of any other node its
    `grundlage`. So a change reaches no further than the last small table that it alters: a new kj1 has `laeufe` built
    again, but that comes out as it was, and the grouping keeps its `grundlage`.

    Gives the `grundlage` by id. All that lies upstream of these nodes must be built and up to date.
#}
{% macro grundlagen(kennungen) %}
    {% set fertig, abdruecke, eigene = bau().grundlagen, bau().abdruecke, bau().eigene %}
    {% set offen, gelesen, abfragen = kennungen | reject('in', fertig) | list, {}, {} %}
    {% for kennung in offen %}{# also runs over what it appends #}
        {% do gelesen.update({kennung: gelesene_knoten(eigene[kennung])}) %}
        {% for name in gelesen[kennung] if name not in abdruecke and name not in abfragen %}
            {% set abfrage = abdruck_abfrage(name) %}
            {% if abfrage %}
                {# The prefix keeps dbt from taking a checksum for a number. #}
                {% do abfragen.update({name: "select '" ~ name ~ "', concat('#', (" ~ abfrage ~ '))'}) %}
            {% elif name not in fertig and name not in offen %}
                {% do offen.append(name) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
    {% for name, abdruck in (run_query(abfragen.values() | join(' union all ')) if abfragen else []) %}
        {% do abdruecke.update({name: abdruck}) %}
    {% endfor %}

    {% for kennung in offen %}{# a node whose parents are not done yet goes to the back #}
        {% if gelesen[kennung] | reject('in', abdruecke) | reject('in', fertig) | first is defined %}
            {% do offen.append(kennung) %}
        {% else %}
            {% set teile = [quelltext(eigene[kennung]), bau().makros, flags.EMPTY | default(false, true)] %}
            {% for name in gelesen[kennung] %}
                {% do teile.append(abdruecke[name] if name in abdruecke else fertig[name]) %}
            {% endfor %}
            {% do fertig.update({kennung: local_md5(tojson(teile))}) %}
        {% endif %}
    {% endfor %}
    {{ return(fertig) }}
{% endmacro %}

{#
    The ids of the parents that a node reads, and `python` for our package. Each call of `eingabe` refers to
    `lieferungen` only to wait for it, so a node reads that table if it has more such references than sources.
#}
{% macro gelesene_knoten(knoten) %}
    {% set gelesen = ['python'] if knoten.language == 'python' else [] %}
    {% set wartet = knoten.get('refs', []) | selectattr('name', 'eq', 'lieferungen') | list | length
        == knoten.get('sources', []) | length %}
    {% for name in knoten.depends_on.get('nodes', []) | sort if name in bau().eigene or name in graph.sources %}
        {% do gelesen.append(name) if not (wartet and name == 'model.morbirsa.lieferungen') %}
    {% endfor %}
    {{ return(gelesen) }}
{% endmacro %}

{# The query for the `abdruck` of an input table, a small table or `python`; none for any other node. #}
{% macro abdruck_abfrage(kennung) %}
    {% set lieferungen = graph.nodes['model.morbirsa.lieferungen'].relation_name %}
    {% set knoten = graph.sources.get(kennung) or graph.nodes.get(kennung) %}
    {% if kennung == 'python' %}
        {{ return("select min(leser) from " ~ lieferungen) }}
    {% elif knoten.resource_type == 'source' and 'pseudonym' in knoten.columns %}
        {#
            Too large to read once more: it counts by the files or the table that it was read from. A file that the
            models read in place may have held something else for a while, so its time of change counts too. It need
            not under `morbirsa run`, which discards a build whose input has changed. Whether the pseudonyms are numbered
            depends on the other tables.
        #}
        {% set abfrage %}
            select md5(concat_ws(
                ' ', leser, herkunft, exists(from {{ pseudonymnummern() }}),
                {% for relation, stand in bau().relationen.items() %}
                    if(relation = {{ als_text(relation) }}, '{{ stand }}', null),
                {% endfor %}
                if(herkunft is null or (in_place and {{ not env_var('MORBIRSA_DISPOSABLE', '') }}), abdruecke, null)
            ))
            from {{ lieferungen }} where tabelle = '{{ knoten.name }}'
        {% endset %}
        {{ return(abfrage) }}
    {% elif ist_klein(knoten) %}
        {# The columns count too, as a table without rows does not show them. None may be named as the row is. #}
        {% set abfrage %}
            select concat_ws(
                ' ', count(*), sum((md5_number(to_json(_zeile)) >> 32)::hugeint), typeof(any_value(_zeile))
            )
            from {{ knoten.relation_name }} as _zeile
        {% endset %}
        {{ return(abfrage) }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}

{# Input, seeds and settings, the tables up to the checks, and each later stage's table of its Läufe. #}
{% macro ist_klein(knoten) %}
    {% if knoten.resource_type != 'model' %}{{ return(true) }}{% endif %}
    {% set klein = knoten.fqn[1] < '04' or knoten.name.startswith('laeufe_') or not knoten.depends_on.nodes %}
    {{ return(klein and knoten.config.materialized not in ('view', 'ephemeral')) }}
{% endmacro %}
