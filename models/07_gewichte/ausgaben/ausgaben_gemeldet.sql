-- VB C.1, Q.1, ÄB III: the spending that a Lauf reads, at the merged Kasse. A row whose person has no master record in
-- the year (person_id null) is left out by all later models.
{{ config(materialized='view') }}

with gemeldet as (
    select 'sa703' as tabelle, * from {{ eingabe('sa703') }}
    union all by name
    select 'sa700' as tabelle, * exclude (hlb6), hlb6 as hlb6a, 0 as hlb6b from {{ eingabe('sa700') }}
),

kassen as (
    select heute.lauf, heute.gemeldet, heute.kasse_id, damals.kasse_id as faktoren_kasse_id
    from {{ ref('laeufe_ausgaben') }} as laeufe
    inner join {{ ref('kassen_je_lauf') }} as heute on laeufe.lauf = heute.lauf
    inner join {{ ref('kassen_je_lauf') }} as damals
        on laeufe.faktoren_aus = damals.lauf and heute.gemeldet = damals.gemeldet
)

select
    laeufe.lauf_id,
    gemeldet.betriebsnummer,
    kassen.kasse_id,
    -- The Lauf whose refund factors apply, and the reporting Kasse at its Fusionsstand
    laeufe.faktoren_id,
    kassen.faktoren_kasse_id,
    gemeldet.pseudonym,
    if(rsa_fn.im_bestand(personen.bestaende, laeufe.bestand_id), personen.person_id, null) as person_id,
    gemeldet.hlb1 + gemeldet.hlb2 + gemeldet.hlb3 + gemeldet.hlb4 + gemeldet.hlb5 + gemeldet.hlb7 as laokg,
    -- C.4.c: the parts of laokg that have a refund factor of their own
    gemeldet.hlb4,
    if(laeufe.mit_hlb1_und_hlb3, gemeldet.hlb1, 0) as hlb1,
    if(laeufe.mit_hlb1_und_hlb3, gemeldet.hlb3, 0) as hlb3,
    -- C.5.b, Q.5.b: the Krankengeld that is standardised, and the rest
    gemeldet.hlb6a + if(laeufe.mit_krankengeld_45, gemeldet.hlb6b, 0) as krankengeld,
    if(laeufe.mit_krankengeld_45, 0, gemeldet.hlb6b) as krankengeld_45
from gemeldet
inner join {{ ref('laeufe_ausgaben') }} as laeufe
    on
        gemeldet.tabelle = laeufe.satzart
        and gemeldet.berichtsjahr = laeufe.berichtsjahr
        and gemeldet.meldung = laeufe.meldung
inner join kassen on laeufe.lauf = kassen.lauf and gemeldet.betriebsnummer = kassen.gemeldet
left join {{ ref('personen') }} as personen on gemeldet.pseudonym = personen.pseudonym
