-- FL 1.1: the estimate for joiners per insured day. It is scaled to the Kasse's total, which the official days may have
-- set.
with zellen as (
    select lauf, lauf_id, kasse_id, agg_id, luecke, tage_der_zelle, sum(fehlende_tage::decimal(24, 6) * satz) as betrag
    from {{ ref('zugang_je_zelle') }}
    inner join {{ ref('tagessaetze') }} using (lauf_id, gruppe_id)
    group by all
)

select
    lauf_id, kasse_id, agg_id, luecke,
    coalesce(
        zellen.betrag / nullif(tage_der_zelle, 0)
        * (schaetzung.betrag_gruppen / nullif(sum(zellen.betrag) over (partition by lauf_id, kasse_id), 0)),
        0
    )::decimal(20, 12) as je_tag
from zellen
inner join {{ ref('kassen') }} using (lauf, kasse_id)
inner join {{ ref('zugangsschaetzung') }} as schaetzung using (lauf, betriebsnummer)
