-- VB IX: a correction keeps the sums of its Jahresausgleich, and on unchanged data and Kassen it changes nothing.
{{ config(materialized='view') }}

with korrekturen as (
    select * from {{ ref('laeufe') }}
    where verfahren = 'korrektur' and zahlungen
),

besetzung as (select * exclude (versicherte) from {{ ref('besetzung') }}),

unveraendert as (
    select korrekturen.lauf
    from korrekturen
    inner join besetzung on besetzung.lauf in (korrekturen.lauf, korrekturen.grundlage)
    group by korrekturen.lauf, besetzung.betriebsnummer, besetzung.risikogruppe, besetzung.versichertentage
    qualify bool_and(count(*) = 2) over (partition by korrekturen.lauf)
),

betraege as (
    select * from {{ ref('korrekturbetraege') }} as betraege
    semi join korrekturen using (lauf)
    anti join
        {{ ref('gegebene_werte') }} as werte
        on betraege.lauf = werte.lauf and werte.name like 'zuweisungsfaktor%'
),

-- Half a cent per position of both Läufe, and half a unit of the 12th decimal per factor and euro
grenzen as (select 0.005 * count(*) + 1e-12 * sum(abs(betrag)) as grenze from {{ ref('zuweisungen') }})

select lauf, position, sum(betrag) as betrag
from betraege, grenzen
where position != 'verwaltung_kuerzung'
group by lauf, position, grenzen.grenze
having abs(sum(betrag)) > grenzen.grenze
union all
select lauf, position, betrag from betraege semi join unveraendert using (lauf)
where betrag != 0
