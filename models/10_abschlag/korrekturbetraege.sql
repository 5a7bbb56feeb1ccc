-- VB M.3, N.4.c, O.3.b, IX, § 16 Abs. 4, § 18 Abs. 4 RSAV: what a later Lauf pays (+) or claims back (-): its amounts
-- less those they replace.
with betraege as (select * from {{ ref('zeitraum_betraege') }}),

posten as (
    select lauf, betriebsnummer, position, betrag from betraege
    where art = 'korrektur'
    union all
    select abgeloest_durch, betriebsnummer, position, -betrag from betraege
)

select posten.lauf, kassen.betriebsnummer, posten.position, rsa_fn.auf_cent(sum(posten.betrag)) as betrag
from posten
inner join {{ ref('salden') }} as salden on posten.lauf = salden.lauf and salden.vollstaendig
inner join
    {{ ref('fusionsstaende') }} as kassen
    on salden.fusionsstand = kassen.fusionsstand and posten.betriebsnummer = kassen.gemeldet
group by all
