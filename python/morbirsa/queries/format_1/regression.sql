-- § 19 RSAV, VB R.1.b.v-vii: what the exclusion and the final regression did to some groups. One row per event.
with runden as (select * from regressionsrunden where lauf = $lauf and rechnung = 'endgueltig')

select hmg as risikogruppe, 0 as runde, 'ausgeschlossen' as schritt, '§ 19 Abs. 5 RSAV' as grund
from hmg_ausschluss
where lauf = $lauf and list_contains($gruppen::text[], hmg)
union all
select risikogruppe, runde, schritt, grund from runden
where schritt in ('vereinigt', 'auf_null_gesetzt') and list_contains($gruppen::text[], risikogruppe)
union all
select eigene.risikogruppe, eigene.runde, 'gemeinsam', string_agg(andere.risikogruppe, ', ' order by andere.risikogruppe)
from runden as eigene
inner join runden as andere
    on
        eigene.runde = andere.runde and eigene.geschaetzt_mit = andere.geschaetzt_mit
        and eigene.risikogruppe != andere.risikogruppe
where eigene.letzte_runde and list_contains($gruppen::text[], eigene.risikogruppe)
group by all
order by all
