-- Warns of rows that were left out or assumed. Aufnahmediagnosen and an absent Kasse are to be expected.
{{ config(severity='warn') }}

select * from {{ ref('fdz_befunde') }}
where grund not in ('Aufnahmediagnose', 'no BNR of up to eight digits')
