-- § 8 Abs. 4 RSAV: the changes that each variant makes to the model in force, taken apart. A `term` names the groups
-- that a change needs beyond the law's: those of a Merkmal, or of the interaction of two `faktoren`.
select distinct
    variante,
    aktion,
    wert,
    case
        when aktion = 'mit' then regexp_replace(wert, '\s*\*\s*', '*', 'g')
        when aktion = 'deckung' and not regexp_full_match(wert, 'HMG\d+') then split_part(wert, '=', 1)
    end as term,
    string_split(term, '*') as faktoren,
    -- With three decimals, as in 50.000, it could as well be thousands.
    if(
        aktion = 'schwelle' and regexp_full_match(wert, '\d{1,10}([.,]\d\d?)?'), replace(wert, ',', '.'), null
    )::decimal(19, 8) as schwellenwert
from {{ eingabe('varianten') }}
