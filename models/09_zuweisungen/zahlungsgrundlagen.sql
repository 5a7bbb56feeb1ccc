-- VB S.1, T: a Kasse's days, members and own amounts, as reported or as forecast.
{{ config(materialized='view') }}

select
    lauf, betriebsnummer, knappschaft, tage, tage_dmp, mitglieder, krankengeld, krankengeld_voll, bas_korrektur_laokg,
    bas_korrektur_krankengeld
from {{ ref('kassenwerte') }}
inner join {{ ref('kassentage') }} using (lauf, betriebsnummer)
union all
select lauf, betriebsnummer, knappschaft, tage, tage_dmp, mitglieder, krankengeld, krankengeld_voll, 0, 0
from {{ ref('vorausschau_kassen') }}
