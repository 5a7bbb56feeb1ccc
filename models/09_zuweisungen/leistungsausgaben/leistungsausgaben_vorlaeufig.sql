-- VB T.1.b, T.1.d, IX: the sums that the Korrekturfaktoren apply to.
with positionen as (
    select lauf, betriebsnummer, bereich, position, rsa_fn.zwischenbetrag(sum(betrag)) as betrag
    from {{ ref('leistungsposten_vorlaeufig') }}
    group by all
)

select
    lauf,
    betriebsnummer,
    bereich,
    bool_or(position like 'bas_korrektur%') as mit_bas_korrektur,
    rsa_fn.zwischenbetrag(sum(betrag)) as betrag
from positionen
group by all
