-- § 8 Abs. 4 RSAV: the risk models of this run, which are the one in force and its variants. One of them is paid. They
-- are compared if the input has variants or own Merkmale.
with schritte as (select * from {{ ref('variantenschritte') }}),

namen as (
    select 'geltend' as variante
    union
    select variante from schritte
),

geltend as (
    select max(wert)::decimal(19, 8) as schwellenwert from {{ ref('regelwerte') }}
    where name = 'risikopool_schwellenwert'
),

geliefert as (
    select count(*) > 0 as etwas from {{ ref('lieferungen') }}
    where tabelle in ('varianten', 'merkmale')
)

select
    namen.variante,
    (row_number() over (order by namen.variante))::smallint as variante_id,
    namen.variante = einstellungen.variante as gezahlt,
    geliefert.etwas as verglichen,
    -- § 14 Abs. 1 RSAV
    coalesce(max(schritte.schwellenwert), geltend.schwellenwert) as schwellenwert,
    -- § 19 RSAV
    count(*) filter (schritte.aktion = 'ohne' and schritte.wert = 'ausschluss') = 0 as mit_ausschluss
from namen
cross join {{ ref('einstellungen') }} as einstellungen
cross join geltend
cross join geliefert
left join schritte on namen.variante = schritte.variante
group by namen.variante, einstellungen.variante, geliefert.etwas, geltend.schwellenwert
