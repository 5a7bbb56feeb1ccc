-- § 14 Abs. 2 and 3 RSAV: the item for the Risikopool. Its amount is that of `risikopool`, where each insured's share
-- is taken to 8 decimals.
with laeufe as (
    select * from {{ ref('laeufe_zuweisungen') }}
    where mit_risikopool
),

faelle as (
    select laeufe.lauf, faelle.betriebsnummer, sum(faelle.ueber_schwellenwert)::decimal(28, 12) as ueber_schwellenwert
    from laeufe
    inner join {{ ref('risikopool_faelle') }} as faelle on laeufe.lauf_id = faelle.lauf_id
    group by all
),

betraege as (
    select lauf, betriebsnummer, betrag from {{ ref('risikopool') }}
    union all
    select lauf, betriebsnummer, risikopool from {{ ref('vorausschau_kassen') }}
),

kassen as (
    select
        lauf, betriebsnummer, laeufe.risikopool_gegeben, faelle.ueber_schwellenwert,
        pool.betrag::decimal(28, 12) as summe,
        coalesce(pool.betrag, 0)::decimal(38, 24) as betrag
    from laeufe
    inner join {{ ref('kassen') }} using (lauf)
    left join faelle using (lauf, betriebsnummer)
    left join betraege as pool using (lauf, betriebsnummer)
)

-- Abs. 2: the pool's share of the spending above the threshold
select
    lauf, betriebsnummer, 'risikopool' as position, 'ueber_schwellenwert' as schluessel, []::text[] as argumente,
    ueber_schwellenwert as menge, 'EUR' as einheit, regel.risikopool_quote as satz, 1 as faktor,
    '§ 14 Abs. 2 RSAV' as quelle, betrag
from kassen
cross join {{ ref('regel') }} as regel
where not risikopool_gegeben
union all
-- Abs. 3: the Kasse's sum, where the input supplies it
select
    lauf, betriebsnummer, 'risikopool', 'gegebener_betrag', [],
    summe, 'EUR', 1, 1,
    '§ 14 Abs. 3 RSAV', betrag
from kassen
where risikopool_gegeben
