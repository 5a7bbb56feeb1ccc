-- VB Q.1: the spending that a Lauf reads, at the merged Kasse. One row per Lauf and input row.
-- A row whose person has no master record in the year (person_id null) is left out by all later models.
{{ config(materialized='view') }}

with versicherte as (
    select
        versicherte.*,
        personen.pseudonym
    from {{ ref('versicherte') }} as versicherte
    inner join {{ ref('personen') }} as personen on versicherte.person_id = personen.person_id
)

select
    laeufe.lauf_id,
    sa703.betriebsnummer,
    kassen.kasse_id,
    sa703.pseudonym,
    versicherte.person_id,
    sa703.hlb1 + sa703.hlb2 + sa703.hlb3 + sa703.hlb4 + sa703.hlb5 + sa703.hlb7 as laokg,
    sa703.hlb4,
    sa703.hlb6a as krankengeld,
    sa703.hlb6b as krankengeld_45
from {{ eingabe('sa703') }} as sa703
inner join {{ ref('laeufe') }} as laeufe on sa703.berichtsjahr = laeufe.berichtsjahr and sa703.meldung = laeufe.meldung
inner join {{ ref('kassen_je_lauf') }} as kassen on laeufe.lauf = kassen.lauf and sa703.betriebsnummer = kassen.gemeldet
left join versicherte on laeufe.lauf_id = versicherte.lauf_id and sa703.pseudonym = versicherte.pseudonym
where laeufe.regression or laeufe.risikopool
