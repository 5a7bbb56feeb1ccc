-- VB C.1, Q.1: the spending that a Lauf reads, at the merged Kasse. A row whose person has no master record in the year
-- (person_id null) is left out by all later models.
{{ config(materialized='view') }}

with gemeldet as (
    select 'sa703' as tabelle, * from {{ eingabe('sa703') }}
    union all by name
    select 'sa700' as tabelle, * exclude (hlb6), hlb6 as hlb6a, 0 as hlb6b from {{ eingabe('sa700') }}
),

laeufe as (
    select *, verfahren = 'bekanntmachung' as monatlich from {{ ref('laeufe') }}
    where vollerhebung or risikopool
)

select
    laeufe.lauf_id,
    gemeldet.betriebsnummer,
    kassen.kasse_id,
    gemeldet.pseudonym,
    if(rsa_fn.im_bestand(personen.bestaende, laeufe.bestand_id), personen.person_id, null) as person_id,
    gemeldet.hlb1 + gemeldet.hlb2 + gemeldet.hlb3 + gemeldet.hlb4 + gemeldet.hlb5 + gemeldet.hlb7 as laokg,
    gemeldet.hlb4,
    -- C.4.c: only the monthly procedure has factors of their own for doctors and pharmacies.
    if(laeufe.monatlich, gemeldet.hlb1, 0) as hlb1,
    if(laeufe.monatlich, gemeldet.hlb3, 0) as hlb3,
    -- C.5.b, Q.5.b: only the monthly procedure standardises the Krankengeld of § 45 SGB V.
    gemeldet.hlb6a + if(laeufe.monatlich, gemeldet.hlb6b, 0) as krankengeld,
    if(laeufe.monatlich, 0, gemeldet.hlb6b) as krankengeld_45
from gemeldet
inner join laeufe
    on
        gemeldet.tabelle = laeufe.ausgaben
        and gemeldet.berichtsjahr = laeufe.berichtsjahr
        and gemeldet.meldung = laeufe.meldung
inner join
    {{ ref('kassen_je_lauf') }} as kassen
    on laeufe.lauf = kassen.lauf and gemeldet.betriebsnummer = kassen.gemeldet
left join {{ ref('personen') }} as personen on gemeldet.pseudonym = personen.pseudonym
