-- VB F.2.a-b, H.2.a-b, T.1.a, T.1.c, T.6.f: the quantity and the rate of each group: days and the daily Zuschlag or,
-- where the Lauf counts heads, heads and the monthly one. A group without a Zuschlag has no quantity; the gate has made
-- sure that it needs none.
with mengen as (
    select lauf, betriebsnummer, risikogruppe, menge from {{ ref('mengen') }}
    union all
    select lauf, betriebsnummer, risikogruppe, menge from {{ ref('vorausschau_mengen') }}
)

select
    laeufe.lauf,
    kassen.betriebsnummer,
    gruppen.risikogruppe,
    gruppen.art,
    if(laeufe.je_kopf, zuschlaege.zu_abschlag_je_monat, zuschlaege.zu_abschlag_je_tag) as satz,
    if(satz is null, null, coalesce(mengen.menge, 0)) as menge,
    if(laeufe.je_kopf, 'heads', 'days') as einheit
from {{ ref('laeufe_zuweisungen') }} as laeufe
inner join {{ ref('kassen') }} as kassen using (lauf)
cross join {{ ref('gezahlte_gruppen') }} as gruppen
left join {{ ref('zuschlaege') }} as zuschlaege using (lauf, risikogruppe)
left join mengen using (lauf, betriebsnummer, risikogruppe)
