{#
    A checksum of the input as it is now: of the names in its folders and schemas, and of the contents of the files and
    tables that `lieferungen` read. A file above 64 MB counts by its size and time of change. It also covers the code
    that no node's own checksum does: our macros, and the files of the Python package that `lieferungen` has listed.
    The checksum of each table of the user's is noted for `abdruck_abfrage`.
#}
{% macro eingabestand() %}
    {% set lieferungen = graph.nodes['model.morbirsa.lieferungen'].relation_name %}
    {% set abfrage %}
        select distinct unnest(dateien || coalesce(programm, []))
        from (from {{ lieferungen }} union all by name select []::text[] as programm){# which format 2 lacks #}
    {% endset %}
    {% set gelesen = run_query(abfrage).columns[0].values() | select | list %}
    {% set teile = [bau().makros] %}

    {% for ordner in [einstellung('input'), einstellung('rules')] if ordner %}
        {% set abfrage %}
            select file from glob({{ als_text(woertlich(ordner) ~ '/**') }})
            where
                not regexp_matches(file[{{ ordner | string | length }} + 1:], '(^|[/\\])(\.|~\$)')
                and not starts_with(file, {{ als_text(einstellung('output', 'demo/output') ~ '/') }})
            order by file
        {% endset %}
        {% for (datei,) in run_query(abfrage) %}
            {% do teile.append(datei) %}
            {% if datei[ordner | string | length:].strip('/\\') | lower == 'mapping.toml' %}
                {% do gelesen.append(datei) %}
            {% endif %}
        {% endfor %}
    {% endfor %}

    {% set kleine = [] %}
    {% for datei, groesse, zeit in ueber_dateien(gelesen, 'size, epoch_us(last_modified)') %}
        {% do kleine.append(datei) if groesse <= 64 * 2 ** 20 else teile.append([datei, groesse | int, zeit | int]) %}
    {% endfor %}
    {% for datei, inhalt in ueber_dateien(kleine, 'hash(content)::text') %}
        {% do teile.append([datei, inhalt]) %}
    {% endfor %}

    {% set relationen = run_query('select relation from ' ~ lieferungen ~ ' where relation is not null') %}
    {% for relation in vorhanden(relationen.columns[0].values()) %}
        {% set abfrage %}
            select
                (select concat_ws(' ', count(*), sum(hash(row(*columns(*))))) from {{ relation }}),
                (select list((column_name, column_type))::text from (describe {{ relation }}))
        {% endset %}
        {% do bau().relationen.update({relation: local_md5(run_query(abfrage)[0] | join(' '))}) %}
        {% do teile.append([relation, bau().relationen[relation]]) %}
    {% endfor %}
    {% do teile.extend(tabellen_im_eingabeschema()) %}
    {{ return(local_md5(tojson(teile))) }}
{% endmacro %}

{# The post-hook of `lieferungen`. #}
{% macro eingabe_vermerken() %}
    {% if execute %}
        update {{ baustand() }} set eingabe = '{{ eingabestand() }}' where knoten = 'model.morbirsa.lieferungen'
    {% endif %}
{% endmacro %}

{# Each of the files that exists, with the given expressions over `read_blob`. #}
{% macro ueber_dateien(dateien, ausdruecke) %}
    {% set abfrage %}
        select filename, {{ ausdruecke }}
        from read_blob([{% for datei in dateien %}{{ als_text(woertlich(datei)) }}, {% endfor %}])
        order by filename
    {% endset %}
    {{ return(run_query(abfrage) if dateien else []) }}
{% endmacro %}

{# A path that DuckDB does not take as a pattern. #}
{% macro woertlich(pfad) %}{{ return(modules.re.sub('[*?[]', '[\\g<0>]', pfad | string)) }}{% endmacro %}

{# The var `input_schema` as the names of database and schema, in lower case; none without it. #}
{% macro eingabeort() %}
    {% set namen, ort = [target.database | lower], (angabe('input_schema') or '') | string %}
    {% for zitiert, offen in modules.re.findall('"((?:[^"]|"")+)"|([^."]+)', ort) %}
        {% do namen.append((zitiert | replace('""', '"') or offen | trim) | lower) %}
    {% endfor %}
    {{ return(namen[-2:] if namen | length > 1 else none) }}
{% endmacro %}

{# The input tables that `input_schema` holds now. #}
{% macro tabellen_im_eingabeschema() %}
    {% set ort, relationen = eingabeort(), [] %}
    {% for quelle in graph.sources.values() if ort and quelle.package_name == 'morbirsa' %}
        {% do relationen.append(api.Relation.create(ort[0], ort[1], quelle.name)) %}
    {% endfor %}
    {{ return(vorhanden(relationen)) }}
{% endmacro %}
