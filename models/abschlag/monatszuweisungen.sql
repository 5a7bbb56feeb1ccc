-- VB L.2-L.6: the monthly Zuweisungen as first paid. One row per month, Kasse and position; `lauf` is the Bescheid
-- used.
select lauf, von as monat, betriebsnummer, position, betrag from {{ ref('zeitraum_betraege') }}
where art = 'abschlag'
