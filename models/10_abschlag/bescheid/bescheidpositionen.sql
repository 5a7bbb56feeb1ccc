-- VB F.2, G.2, H.2, I.2, J.2, X Pos. 1-7: a Grundlagenbescheid's sums after the Angleichung, for a month or for its
-- period. They only serve to derive its rates and are not paid.
with summen as (
    select
        lauf,
        betriebsnummer,
        position,
        angleichungsfaktor,
        sum(vor_angleichung) filter (not anteil_grundpauschale) as vor_angleichung,
        rsa_fn.zwischenbetrag(sum(if(anteil_grundpauschale, vor_angleichung, 0))) as grundpauschalen,
        sum(rsa_fn.produkt(menge, satz, faktor)) as betrag
    from {{ ref('bescheidposten') }}
    group by all
)

select
    lauf,
    betriebsnummer,
    position,
    rsa_fn.zwischenbetrag(vor_angleichung) as vor_angleichung,
    angleichungsfaktor,
    -- F.2.a: the sum is rounded before the Grundpauschalen are taken off again, which decides where a half goes.
    rsa_fn.zwischenbetrag(betrag + grundpauschalen) - grundpauschalen as betrag
from summen
