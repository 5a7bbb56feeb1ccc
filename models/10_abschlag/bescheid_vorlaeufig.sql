-- VB F.1.b-g, F.2, H.1.b-g, H.2: a Grundlagenbescheid's sums before the Angleichung. The Angleichungsfaktor of the AGG
-- and AusAGG also applies to their Grundpauschalen.
with arten as (
    select distinct art from {{ ref('gruppen') }}
    where art not in ('blg', 'dmp')
)

select
    bescheid.lauf,
    kassen.betriebsnummer,
    if(arten.art = 'kagg', 'krankengeld', arten.art) as position,
    coalesce(sum(je_gruppe.betrag), 0)::decimal(28, 12) as zuschlaege,
    (
        if(arten.art in ('agg', 'ausagg'), coalesce(sum(mengen.menge), 0), 0)::bigint
        * rsa_fn.noetig(any_value(bescheid.werte), 'grundpauschale' || bescheid.einheit)
    )::decimal(28, 12) as grundpauschalen
from {{ ref('bescheidwerte') }} as bescheid
inner join {{ ref('kassentage') }} as kassen on bescheid.lauf = kassen.lauf and kassen.menge > 0
cross join arten
left join {{ ref('mengen') }} as mengen
    on kassen.lauf = mengen.lauf and kassen.betriebsnummer = mengen.betriebsnummer and arten.art = mengen.art
left join {{ ref('zuweisungen_je_gruppe') }} as je_gruppe
    on
        mengen.lauf = je_gruppe.lauf
        and mengen.betriebsnummer = je_gruppe.betriebsnummer
        and mengen.risikogruppe = je_gruppe.risikogruppe
group by bescheid.lauf, bescheid.einheit, kassen.betriebsnummer, arten.art
