-- § 8 Abs. 4 RSAV: the built-in rules that the run carries past the last year for which they were checked.
{{ config(materialized='view') }}

with zeilen as (
    select 'rules' as art, name, geprueft_bis from ({{ geltende_regeln('regeln', 'name') }})
    union
    select 'deliveries and dates of the Läufe', lauf, geprueft_bis
    from ({{ geltende_regeln('regeln_laeufe', 'lauf') }})
    union
    select 'groups', rtrim(risikogruppe, '0123456789'), geprueft_bis
    from ({{ geltende_regeln('regeln_risikogruppen', 'risikogruppe') }})
    semi join {{ ref('gruppen') }} using (risikogruppe)
    union
    select 'Sonderfälle', 'DxG', geprueft_bis from ({{ geltende_regeln('regeln_sonderfaelle', 'dxg') }})
    union
    select 'accounts', 'KJ1', kontenplan.geprueft_bis
    from {{ ref('kontenplan') }} as kontenplan
    semi join {{ eingabe('kj1_konten') }} as konten
        on konten.berichtsjahr between kontenplan.geprueft_bis + 1 and kontenplan.bis
)

select zeilen.*
from zeilen
inner join {{ ref('einstellungen') }} as einstellungen on zeilen.geprueft_bis < einstellungen.jahr
