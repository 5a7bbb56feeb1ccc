-- § 8 Abs. 4 RSAV: the rules of the Ausgleichsjahr side by side, null where the year has none.
with alle as (
    select
        namen.name,
        regelwerte.wert::decimal(18, 8) as wert
    from (select distinct regeln.name from {{ ref('regeln') }} as regeln) as namen
    left join {{ ref('regelwerte') }} as regelwerte on namen.name = regelwerte.name
)

select
    einstellungen.jahr,
    nebeneinander.*
from (pivot alle on name using max(wert)) as nebeneinander, {{ ref('einstellungen') }} as einstellungen
