-- § 14 Abs. 3 RSAV, VB IX: the Läufe with a Risikopool, and where their amounts come from.
select
    lauf,
    lauf_id,
    grundlage,
    case
        when risikopool then 'ausgaben'
        when risikopool_gegeben then 'eingabe'
        when verfahren = 'korrektur' then 'grundlage'
    end as betraege_aus
from {{ ref('laeufe') }}
where betraege_aus is not null
