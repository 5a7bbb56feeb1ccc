-- § 19 Abs. 2 RSAV: the regressors of the calculation that excludes no HMG.
select
    regressoren.*,
    rechnungen.rechnung,
    -- `regressionsumfang` is that of the threshold which is paid.
    coalesce(varianten.schwellenwert, -1) = coalesce(regel.risikopool_schwellenwert, -1) as mit_standardfehler
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('regressoren') }} as regressoren using (lauf, variante)
inner join {{ ref('modellvarianten') }} as varianten using (variante)
cross join {{ ref('regel') }} as regel
where rechnungen.rechnung = 'alle_hmg' and regressoren.ohne_falte is null
