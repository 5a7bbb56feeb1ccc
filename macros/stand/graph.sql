{# Some commands run the hooks, but only compile or test. #}
{% macro baut() %}{{ return(execute and flags.WHICH in ('build', 'run', 'seed', 'snapshot')) }}{% endmacro %}

{# The ids of the models, seeds and snapshots that this command builds, in any project. #}
{% macro gewaehlte_knoten() %}
    {% if not baut() %}{{ return([]) }}{% endif %}
    {% if not selected_resources %}{{ return(wiederholte_knoten()) }}{% endif %}
    {% set gewaehlt = [] %}
    {% for kennung in selected_resources if kennung.split('.')[0] in ('model', 'seed', 'snapshot') %}
        {% do gewaehlt.append(kennung) %}
    {% endfor %}
    {{ return(gewaehlt) }}
{% endmacro %}

{# morbirsa's models and seeds by id. #}
{% macro eigene_knoten() %}
    {% set eigene = {} %}
    {% for kennung, knoten in (graph.nodes if execute else {}).items()
        if knoten.package_name == 'morbirsa' and knoten.resource_type in ('model', 'seed') %}
        {% do eigene.update({kennung: knoten}) %}
    {% endfor %}
    {{ return(eigene) }}
{% endmacro %}

{# Without sources. #}
{% macro eltern(kennung) %}
    {{ return(graph.nodes[kennung].depends_on.get('nodes', []) | select('in', graph.nodes) | sort) }}
{% endmacro %}

{% macro mit_vorfahren(kennungen) %}
    {% set alle, knoten = kennungen | list, graph.nodes %}
    {% for kennung in alle %}{# also runs over what it appends #}
        {% do alle.extend(knoten[kennung].depends_on.get('nodes', []) | reject('in', alle) | select('in', knoten)) %}
    {% endfor %}
    {{ return(alle) }}
{% endmacro %}

{# All that a node itself says about its rows. #}
{% macro quelltext(knoten) %}
    {% set config = knoten.config %}
    {% set typen = [config.get('column_types'), knoten.columns.values() | map(attribute='data_type') | list] %}
    {{ return([knoten.checksum.checksum, config.materialized, config['pre-hook'], config['post-hook'], typen]) }}
{% endmacro %}

{% macro makrostand() %}
    {{ return(local_md5(morbirsa.values() | map(attribute='macro.macro_sql') | sort | join)) }}
{% endmacro %}

{# The `stand` that each of our nodes has when it and all upstream of it are built now, from the input `eingabe`. #}
{% macro sollstand(eingabe) %}
    {% set eigene, soll = eigene_knoten(), {} %}
    {% set neben_dem_code = {
        'model.morbirsa.einstellungen': einstellungen(),
        'model.morbirsa.ausgabe': ausgabe(),
        'model.morbirsa.lieferungen': eingabe,
    } %}
    {% set offen, eigene_eltern = eigene | list, {} %}
    {% for kennung in offen %}
        {% do eigene_eltern.update({kennung: eltern(kennung) | select('in', eigene) | list}) %}
    {% endfor %}
    {% for kennung in offen %}{# a node whose parents are not done yet goes to the back #}
        {% set davor = eigene_eltern[kennung] %}
        {% if davor | reject('in', soll) | first is defined %}
            {% do offen.append(kennung) %}
        {% else %}
            {% set teile = [quelltext(eigene[kennung]), neben_dem_code.get(kennung)] %}
            {% for name in davor %}{% do teile.append(soll[name]) %}{% endfor %}
            {% do soll.update({kennung: local_md5(tojson(teile))}) %}
        {% endif %}
    {% endfor %}
    {{ return(soll) }}
{% endmacro %}
