-- § 7 Abs. 4 RSAV: makes dbt point to the findings that may make the results wrong. `morbirsa run` prints them.
{{ config(severity='warn') }}

select * from {{ ref('datenqualitaet') }}
where warnung
