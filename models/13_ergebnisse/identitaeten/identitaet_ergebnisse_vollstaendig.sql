-- VB T: no amount or Zuschlag is missing or listed twice, and every occupied group was paid.
{{ config(materialized='view') }}

select 'zuweisungen' as tabelle, lauf, betriebsnummer || ' ' || position as schluessel
from {{ ref('zuweisungen') }}
group by all
having count(*) > 1 or count(betrag) = 0
union all
select 'zuschlaege' as tabelle, lauf, risikogruppe as schluessel
from {{ ref('zuschlaege') }}
group by all
having count(*) > 1 or count(coalesce(zu_abschlag_je_tag, gewichtungsfaktor)) = 0
union all
select 'zeitraumposten' as tabelle, lauf, betriebsnummer || ' ' || position as schluessel
from {{ ref('zeitraumposten') }}
where betrag is null
union all
select 'kenngroessen' as tabelle, lauf, name as schluessel
from {{ ref('kenngroessen') }}
group by all
having count(*) > 1
union all
select 'besetzung' as tabelle, lauf, betriebsnummer || ' ' || risikogruppe as schluessel
from {{ ref('besetzung') }}
inner join {{ ref('laeufe') }} as laeufe using (lauf)
anti join {{ ref('zuweisungen_je_gruppe') }} using (lauf, betriebsnummer, risikogruppe)
where (laeufe.zahlungen or laeufe.ist_gb) and risikogruppe != 'DMP' and (laeufe.mit_blg or risikogruppe not like 'BLG%')
