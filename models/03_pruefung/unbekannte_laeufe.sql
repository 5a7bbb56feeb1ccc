-- VB X: the names in a column `lauf` of the input that are no Lauf of the year; their rows are not read.
{{ config(materialized='view') }}

{% for tabelle, schluessel in [('besetzung', 'risikogruppe'), ('gewichtungsfaktoren', 'risikogruppe'),
    ('zuschlaege', 'risikogruppe'), ('blg_zuschlaege', 'risikogruppe'), ('kenngroessen', 'name'),
    ('risikopool', 'betriebsnummer')] %}
    select '{{ tabelle }}' as tabelle, lauf
    from {{ eingabe(tabelle) }}
    anti join {{ ref('alle_laeufe') }} using (lauf)
    where lauf is not null and {{ schluessel }} is not null
    {{ 'union' if not loop.last }}
{% endfor %}
