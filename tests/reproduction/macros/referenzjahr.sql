{# dbt reads this folder only under the var `reproduce`. #}

{# The settings of the reference year, which take the place of all the user's vars. #}
{% macro referenzeinstellungen() %}
    {% set seeds = {} %}
    {% for tabelle in '''
        bas_korrekturen dxg dxg_atc fusionen hierarchie hmg_basis icd_dxg icd_meta kassen kj1 kreis_rgg parameter pzn
        sa100 sa400 sa500 sa600 sa701 sa703 sa821
    '''.split() %}
        {% do seeds.update({tabelle: 'referenz_' ~ tabelle}) %}
    {% endfor %}
    {{ return({'year': 2021, 'lauf': 'JA', 'strict': false, 'input_refs': seeds}) }}
{% endmacro %}

{# For morbirsa's nodes, dbt prefers this to a macro of the same name in the project that installs morbirsa. #}
{% macro generate_schema_name(custom_schema_name, node) %}{{ return(target.schema ~ '_morbirsa_referenz') }}{% endmacro %}

{# on-run-start: a user's model would be built from the reference year, in the user's own schema. #}
{% macro nur_referenz_bauen() %}
    {% set fremde = [] %}
    {% for kennung in selected_resources if baut() and kennung.split('.')[1] != 'morbirsa' %}
        {% do fremde.append(kennung) %}
    {% endfor %}
    {% if fremde %}
        {% do exceptions.raise_compiler_error(
            'morbirsa: with the var `reproduce`, your own models and tests would read the reference year, so nothing '
            ~ 'was built. Run dbt build with --select +reproduktion --indirect-selection empty.'
        ) %}
    {% endif %}
{% endmacro %}
