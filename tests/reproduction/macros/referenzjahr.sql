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

{# Our profile gives the reference year a database of its own. Under any other, this keeps it off the results. #}
{% macro generate_schema_name(custom_schema_name, node) %}{{ return(target.schema ~ '_morbirsa_referenz') }}{% endmacro %}
