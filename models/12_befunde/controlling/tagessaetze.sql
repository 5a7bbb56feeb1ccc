-- VB T.1.a, T.1.c, T.4, T.6.f: what a day in each group adds to a person's share. The groups that partition the insured
-- carry the Grundpauschale.
with saetze as (select * from {{ ref('erklaerung_saetze') }}),

grundpauschale as (
    select lauf, satz from saetze
    where schluessel = 'grundpauschale'
)

select
    laeufe.lauf,
    laeufe.lauf_id,
    gruppen.gruppe_id,
    gruppen.risikogruppe,
    arten.bereich,
    arten.teilt_auf,
    (saetze.satz * saetze.faktor + if(arten.teilt_auf, coalesce(grundpauschale.satz, 0), 0))::decimal(20, 14) as satz
from {{ ref('laeufe_controlling') }} as laeufe
inner join saetze on laeufe.lauf = saetze.lauf and saetze.schluessel != 'grundpauschale'
inner join {{ ref('gezahlte_gruppen') }} as gruppen on saetze.posten = gruppen.risikogruppe
inner join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art
left join grundpauschale on laeufe.lauf = grundpauschale.lauf
