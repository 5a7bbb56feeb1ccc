-- VB F.0, S.1, IX, § 14 Abs. 2 RSAV: what a person adds to the quantities in `posten`.
{{ config(materialized='view', tags='bewertung') }}

with laeufe as (select * from {{ ref('laeufe') }}),

personen as not materialized (
    select person_id, pseudonym from {{ ref('personen') }}
    where rsa_fn.in_scheibe(person_id)
),

-- A row of gruppenzeiten without a group stands for the RGG of its Kreis.
zellen as (
    select
        zeiten.lauf_id, personen.pseudonym, zeiten.kasse_id, zeiten.tage, zeiten.kopf,
        unnest(coalesce(kreise.rgg_ids, [zeiten.gruppe_id])) as gruppe_id
    from {{ ref('gruppenzeiten') }} as zeiten
    inner join personen using (person_id)
    left join {{ ref('kreise') }} as kreise on zeiten.rgg_des_kreises = kreise.kreis_id
),

summen as (
    select lauf_id, pseudonym, kasse_id, gruppe_id, sum(tage)::bigint as tage, bool_or(kopf)::integer as koepfe
    from zellen
    group by all
),

je_gruppe as (
    select
        laeufe.lauf, summen.pseudonym, kassen.betriebsnummer, gruppen.risikogruppe, summen.tage, laeufe.ist_gb,
        arten.position, arten.bereich, arten.teilt_auf,
        if(laeufe.zaehlung = 'koepfe', 'heads', 'days') as einheit,
        if(laeufe.zaehlung = 'koepfe', summen.koepfe, summen.tage) as menge
    from summen
    inner join laeufe on summen.lauf_id = laeufe.lauf_id
    inner join {{ ref('gezahlte_gruppen') }} as gruppen on summen.gruppe_id = gruppen.gruppe_id
    inner join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and summen.kasse_id = kassen.kasse_id
    where gruppen.art != 'blg' or laeufe.mit_blg or not (laeufe.zahlungen or laeufe.nur_gruppen)
),

posten as (
    select lauf, pseudonym, betriebsnummer, 0 as folge, 'grundpauschale' as schluessel, '' as argument, einheit, menge
    from je_gruppe
    where teilt_auf
    union all
    select lauf, pseudonym, betriebsnummer, 1, 'gruppe', risikogruppe, einheit, menge from je_gruppe
    where bereich != 'dmp'
    union all
    select lauf, pseudonym, betriebsnummer, 2, 'angleichung_grundpauschale', position, einheit, menge from je_gruppe
    where teilt_auf and ist_gb
    union all
    -- VB X Pos. 11b: a correction keeps the DMP days of its Jahresausgleich.
    select laeufe.lauf, damals.pseudonym, heute.betriebsnummer, 3, 'dmp', '', 'days', damals.tage::decimal(30, 12)
    from laeufe
    inner join je_gruppe as damals on coalesce(laeufe.grundlage, laeufe.lauf) = damals.lauf and damals.bereich = 'dmp'
    inner join {{ ref('kassen_je_lauf') }} as heute
        on laeufe.lauf = heute.lauf and damals.betriebsnummer = heute.gemeldet
    where not laeufe.ist_gb
    union all
    select
        laeufe.lauf, personen.pseudonym, faelle.betriebsnummer, 3, 'ueber_schwellenwert', '', 'EUR',
        faelle.ueber_schwellenwert::decimal(30, 12)
    from {{ ref('risikopool_faelle') }} as faelle
    inner join laeufe using (lauf_id)
    inner join personen using (person_id)
),

mengen as (
    select * exclude (menge), sum(posten.menge) as menge from posten
    group by all
    having sum(posten.menge) != 0
)

select
    lauf, pseudonym, betriebsnummer, folge, format(wortlaute.englisch, argument) as posten, einheit, menge,
    schluessel, if(argument = '', [], [argument]) as argumente
from mengen
left join {{ ref('wortlaute') }} as wortlaute using (schluessel)
