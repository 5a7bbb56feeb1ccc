-- § 8 Abs. 4 RSAV: the rules of the Ausgleichsjahr side by side, null where the year has none.
-- The seed's names become the columns, so `render` keeps its rows even under `dbt run --empty`.
with namen as (select distinct name from {{ ref('regeln').render() }}),

alle as (
    select
        namen.name,
        -- With 18 digits, a product with an amount would stay within 18 and overflow at 100 million euros.
        coalesce(variante.schwellenwert, regelwerte.wert::decimal(19, 8)) as wert
    from namen
    left join {{ ref('regelwerte') }} as regelwerte on namen.name = regelwerte.name
    -- The variant that is settled may have another threshold.
    left join {{ ref('modellvarianten') }} as variante on namen.name = 'risikopool_schwellenwert' and variante.gezahlt
)

select
    einstellungen.jahr,
    nebeneinander.*
from (pivot alle on name using max(wert)) as nebeneinander, {{ ref('einstellungen') }} as einstellungen
