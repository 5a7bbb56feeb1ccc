-- VB P.2, § 13 Abs. 1 and 2, § 18 Abs. 1 RSAV: the rates for Verwaltung. A Knappschaft gets the average per day; the
-- rest is shared among the others, by days and by spending.
with leistungen as (
    select lauf, betriebsnummer, sum(betrag) as betrag from {{ ref('leistungsausgaben') }}
    group by all
),

knappschaft as (
    select lauf, sum(tage.tage)::bigint as tage, sum(leistungen.betrag) as leistungen
    from {{ ref('kassen') }} as kassen
    inner join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
    inner join leistungen using (lauf, betriebsnummer)
    where kassen.knappschaft
    group by all
)

select
    gkv.lauf,
    -- § 13 Abs. 2: the Knappschaft's rate, and the Verwaltung that is left for the others
    if(knappschaft.lauf is null, null, rsa_fn.bekanntgabe(gkv.verwaltung_ohne_dmp / gkv.tage))
        as verwaltung_je_tag_knappschaft,
    (gkv.verwaltung_ohne_dmp - coalesce(verwaltung_je_tag_knappschaft * knappschaft.tage, 0))::double as uebrige,
    -- P.2.b
    rsa_fn.bekanntgabe(uebrige * regel.verwaltung_anteil_tage / (gkv.tage - coalesce(knappschaft.tage, 0)))
        as verwaltung_je_tag,
    -- P.2.c
    rsa_fn.bekanntgabe(
        uebrige * (1 - regel.verwaltung_anteil_tage)
        / (gkv.leistungsausgaben_ohne_dmp - coalesce(knappschaft.leistungen, 0))
    ) as verwaltung_je_euro
from {{ ref('kenngroessen_gkv') }} as gkv
cross join {{ ref('regel') }} as regel
left join knappschaft on gkv.lauf = knappschaft.lauf
