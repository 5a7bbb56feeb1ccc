-- VB T.1, T.4, T.6, Q.4, § 14 RSAV: what each person brings a Kasse, and what they cost it.
{{ config(materialized='view') }}

select
    lauf,
    kassen.betriebsnummer,
    personen.pseudonym,
    konten.versichertentage,
    konten.zuweisung,
    konten.ausgaben,
    (konten.zuweisung - konten.ausgaben)::decimal(18, 8) as deckungsbeitrag,
    konten.zugangsschaetzung,
    {{ eingebaute_merkmale() | join(', ') }}
from {{ ref('versichertenkonten') }} as konten
inner join {{ ref('kassen') }} as kassen using (lauf, kasse_id)
inner join {{ ref('personen') }} as personen using (person_id)
