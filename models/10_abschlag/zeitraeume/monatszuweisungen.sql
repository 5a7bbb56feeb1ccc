-- VB L.2-L.6: the monthly Zuweisungen as first paid.
select lauf, von as monat, betriebsnummer, position, betrag from {{ ref('zeitraumposten') }}
where art = 'abschlag'
