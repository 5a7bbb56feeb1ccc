-- VB S.2, X: each reporting Kasse, the Kasse that it has become, and the head of its Bescheid.
{{ config(materialized='view') }}

with beschieden as (
    select lauf, betriebsnummer from {{ ref('zuweisungen') }}
    union distinct
    select lauf, betriebsnummer from {{ ref('grundlagenbescheide') }}
),

kassen as (
    select lauf, gemeldet as betriebsnummer, je_lauf.betriebsnummer as nachfolger, knappschaft
    from {{ ref('kassen_je_lauf') }} as je_lauf
)

select
    lauf, betriebsnummer, liste.name, kassen.nachfolger, kassen.knappschaft, kassentage.tage, kassentage.tage_dmp,
    werte.mitglieder,
    beschieden.lauf is not null as mit_bescheid
from kassen
inner join {{ ref('kassenliste') }} as liste using (betriebsnummer)
left join {{ ref('kassentage') }} as kassentage using (lauf, betriebsnummer)
left join {{ ref('kassenwerte') }} as werte using (lauf, betriebsnummer)
left join beschieden using (lauf, betriebsnummer)
