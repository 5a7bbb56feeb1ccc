-- VB X: the tables that a Lauf needs, and the monthly statistics that a Grundlagenbescheid reads if they are there.
{{ config(materialized='view') }}

select lauf, tabelle from {{ ref('bedarf') }}
union
select lauf, unnest(['km1', 'km6', 'km7']) from {{ ref('laeufe') }}
where ist_gb
