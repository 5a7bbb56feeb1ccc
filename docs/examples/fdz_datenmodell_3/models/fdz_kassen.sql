select betriebsnummer, 'Kasse ' || betriebsnummer as name from {{ ref('fdz_stammsaetze') }}
where betriebsnummer != {{ unbekannte_kasse() }}
union
select {{ unbekannte_kasse() }}, 'Kasse unknown'
