-- VB T.1-T.6: a forecast of the Zuweisungen. It is no payment. The range is that of the sum, and is spread over the
-- positions in proportion.
select
    betriebsnummer, szenarien.szenario, position,
    rsa_fn.auf_cent(betrag * (1 + szenarien.richtung * spanne)::decimal(28, 6)) as betrag
from {{ ref('vorausschau_betraege') }}
cross join (values ('unten', -1), ('mitte', 0), ('oben', 1)) as szenarien (szenario, richtung)
where lauf = 'VS'
