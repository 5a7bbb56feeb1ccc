-- § 8 Abs. 4 RSAV: the groups that each variant adds, and those whose Deckung it demands (`bedingung`).
with schritte as (select * from {{ ref('variantenschritte') }})

select distinct
    schritte.variante,
    schritte.aktion = 'deckung' as bedingung,
    gruppen.gruppe_id,
    gruppen.risikogruppe,
    gruppen.links,
    gruppen.rechts
from schritte
inner join {{ ref('terme') }} as terme on schritte.term = terme.term
inner join {{ ref('zusatzgruppen') }} as gruppen on terme.term_id = gruppen.term_id
where schritte.aktion = 'mit' or schritte.wert in (terme.term, gruppen.risikogruppe)
union all by name
select schritte.variante, true as bedingung, gruppen.gruppe_id, gruppen.risikogruppe
from schritte
inner join {{ ref('gruppen') }} as gruppen on schritte.wert = gruppen.risikogruppe
where schritte.aktion = 'deckung'
