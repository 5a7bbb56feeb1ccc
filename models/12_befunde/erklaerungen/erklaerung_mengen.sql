-- VB F.0, S.1, IX, § 14 Abs. 2 RSAV: what a person adds to the quantities in `posten`.
{{ config(materialized='view', tags='bewertung') }}

with laeufe as (select * from {{ ref('laeufe') }}),

kassen as (select * from {{ ref('kassen') }}),

-- Joined first and not materialized, so that a filter on the pseudonym reaches the large tables.
personen as not materialized (
    select person_id, pseudonym from {{ ref('personen') }}
    where rsa_fn.in_scheibe(person_id)
),

zeiten as not materialized (select * from {{ ref('zeiten') }} inner join personen using (person_id)),

zellen as (
    select lauf_id, pseudonym, kasse_id, unnest([agg_id, keg_id, emg_id, blg_id]) as gruppe_id, versichertentage, kopf
    from zeiten
    union all
    select lauf_id, pseudonym, kasse_id, kagg_id, tage_krankengeld, kopf_krankengeld from zeiten
    union all
    select lauf_id, pseudonym, kasse_id, unnest(kreise.rgg_ids), versichertentage, kopf
    from zeiten
    inner join {{ ref('kreise') }} as kreise using (kreis_id)
    where not zeiten.ausland
    union all
    select lauf_id, pseudonym, kasse_id, hmg.hmg_id, versichertentage, kopf
    from zeiten
    inner join {{ ref('hmg') }} as hmg on zeiten.vorjahr_id = hmg.bestand_id and zeiten.person_id = hmg.person_id
    where rsa_fn.in_scheibe(hmg.person_id)
),

je_gruppe as not materialized (
    select
        laeufe.lauf, zellen.pseudonym, kassen.betriebsnummer, gruppen.risikogruppe, gruppen.art, laeufe.ist_gb,
        if(laeufe.zaehlung = 'koepfe', 'heads', 'days') as einheit,
        if(laeufe.zaehlung = 'koepfe', bool_or(zellen.kopf)::integer, sum(zellen.versichertentage))::bigint as menge
    from zellen
    inner join laeufe on zellen.lauf_id = laeufe.lauf_id
    inner join {{ ref('gruppen') }} as gruppen on zellen.gruppe_id = gruppen.gruppe_id
    inner join kassen on laeufe.lauf = kassen.lauf and zellen.kasse_id = kassen.kasse_id
    where gruppen.art != 'blg' or laeufe.mit_blg or not (laeufe.zahlungen or laeufe.nur_gruppen)
    group by
        laeufe.lauf, zellen.pseudonym, kassen.betriebsnummer, gruppen.risikogruppe, gruppen.art, laeufe.ist_gb,
        laeufe.zaehlung
),

posten as (
    select lauf, pseudonym, betriebsnummer, 0 as folge, 'Grundpauschale' as posten, einheit, menge from je_gruppe
    where art in ('agg', 'ausagg', 'wlg')
    union all
    select lauf, pseudonym, betriebsnummer, 1, risikogruppe, einheit, menge from je_gruppe
    union all
    select lauf, pseudonym, betriebsnummer, 2, 'Angleichung of the Grundpauschale, ' || art, einheit, menge
    from je_gruppe
    where art in ('agg', 'ausagg', 'wlg') and ist_gb
    union all
    -- VB X Pos. 11b: a correction keeps the DMP days of its Jahresausgleich.
    select laeufe.lauf, zeiten.pseudonym, heute.betriebsnummer, 3, 'DMP', 'days', zeiten.tage_dmp::decimal(30, 12)
    from laeufe
    inner join laeufe as damals on coalesce(laeufe.grundlage, laeufe.lauf) = damals.lauf and not laeufe.ist_gb
    inner join zeiten on damals.lauf_id = zeiten.lauf_id
    inner join kassen on damals.lauf = kassen.lauf and zeiten.kasse_id = kassen.kasse_id
    inner join {{ ref('kassen_je_lauf') }} as heute
        on laeufe.lauf = heute.lauf and kassen.betriebsnummer = heute.gemeldet
    union all
    select
        laeufe.lauf, personen.pseudonym, faelle.betriebsnummer, 3, 'spending above the threshold', 'EUR',
        faelle.ueber_schwellenwert::decimal(30, 12)
    from {{ ref('risikopool_faelle') }} as faelle
    inner join laeufe using (lauf_id)
    inner join personen using (person_id)
)

select lauf, pseudonym, betriebsnummer, folge, posten, einheit, sum(posten.menge) as menge
from posten
group by all
having sum(posten.menge) != 0
