-- VB IX: a correction keeps the sums of its Jahresausgleich, and on unchanged data and Kassen it changes nothing.
-- With factors or rates that are given for it, or when it is computed anew, it need not. Nor is there a factor
-- that would keep the sum of the Vorsorge (§ 270 Abs. 4 Satz 3 SGB V).
{{ config(materialized='view') }}

with korrekturen as (
    select * from {{ ref('laeufe') }}
    where verfahren = 'korrektur' and zahlungen and not neu_berechnet
),

daten as (
    select lauf, betriebsnummer, risikogruppe, versichertentage::decimal(30, 12) as wert from {{ ref('besetzung') }}
    union all
    select lauf, betriebsnummer, 'Risikopool', betrag from {{ ref('risikopool') }}
    union all
    select lauf, betriebsnummer, 'Vorsorge ' || stufe, betrag from {{ ref('vorsorge_zuweisungen') }}
    union all
    select lauf, 'all', risikogruppe, zu_abschlag_je_tag from {{ ref('zuschlaege') }}
),

unveraendert as (
    select korrekturen.lauf
    from korrekturen
    inner join daten on daten.lauf in (korrekturen.lauf, korrekturen.grundlage)
    group by korrekturen.lauf, daten.betriebsnummer, daten.risikogruppe, daten.wert
    qualify bool_and(count(*) = 2) over (partition by korrekturen.lauf)
),

betraege as (
    select * from {{ ref('korrekturbetraege') }} as betraege
    semi join korrekturen using (lauf)
    anti join
        {{ ref('gegebene_werte') }} as werte
        on betraege.lauf = werte.lauf and (werte.name like 'zuweisungsfaktor%' or werte.korrigiert)
),

-- Half a cent per position of both Läufe, and half a unit of the 12th decimal per factor and euro
grenzen as (select 0.005 * count(*) + 1e-12 * sum(abs(betrag)) as grenze from {{ ref('zuweisungen') }})

select lauf, position, sum(betrag) as betrag
from betraege, grenzen
where position not in ('verwaltung_kuerzung', 'vorsorge')
group by lauf, position, grenzen.grenze
having abs(sum(betrag)) > grenzen.grenze
union all
select lauf, position, betrag from betraege semi join unveraendert using (lauf)
where betrag != 0
