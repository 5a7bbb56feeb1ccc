-- § 7 Abs. 4, § 9 RSAV: what the person-level tables hold.
select
    tabelle, berichtsjahr, meldung, betriebsnummer, sum(zeilen)::bigint as zeilen, sum(tage) as tage,
    sum(letzte_tage)::bigint as letzte_tage, sum(durchgehend)::bigint as durchgehend, zeitraum
from {{ ref('lieferperioden') }}
group by all
