-- § 19 RSAV, VB R.1.b.v-vii: what the exclusion and the final regression did to a group.
{{ config(materialized='view') }}

with runden as (
    select * from {{ ref('regressionsrunden') }}
    where rechnung = 'endgueltig'
)

select lauf, hmg as risikogruppe, 0 as runde, 'ausgeschlossen' as schritt, '§ 19 Abs. 5 RSAV' as grund
from {{ ref('hmg_ausschluss') }}
union all
select lauf, risikogruppe, 0, 'weggelassen', variante from {{ ref('rechnungen_nach_ausschluss') }}
where rechnung = 'endgueltig' and ausgelassen = 'variante'
union all
select lauf, risikogruppe, 0, 'ausgeschlossen', '§ 19 Abs. 5 RSAV' from {{ ref('rechnungen_nach_ausschluss') }}
where rechnung = 'endgueltig' and ausgelassen = 'ausschluss' and zusatz
union all
select lauf, risikogruppe, runde, schritt, grund from runden
where schritt in ('vereinigt', 'auf_null_gesetzt')
union all
select
    eigene.lauf, eigene.risikogruppe, eigene.runde, 'gemeinsam',
    string_agg(andere.risikogruppe, ', ' order by andere.risikogruppe)
from runden as eigene
inner join runden as andere
    on
        eigene.lauf = andere.lauf and eigene.runde = andere.runde and eigene.geschaetzt_mit = andere.geschaetzt_mit
        and eigene.risikogruppe != andere.risikogruppe
where eigene.letzte_runde
group by all
