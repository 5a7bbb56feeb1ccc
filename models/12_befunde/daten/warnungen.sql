-- § 7 Abs. 6 RSAV: the warnings of `datenqualitaet`, the weightiest first. Unless the finding has an amount, its weight
-- is a share of what the insured concerned usually cost. That guess is too rough to be shown.
with groessen as (select * from {{ ref('kassengroessen') }}),

alle as (
    select lauf, sum(versicherte::decimal(28, 6)) as versicherte from groessen
    group by lauf
),

je_versicherten as (
    select typisch from {{ ref('regeln_plausibilitaet') }}
    where pruefung = 'kj1_leistungsausgaben'
),

-- Where a finding has no share of its own, it is taken to move a tenth of the money of the rows that it counts.
anteile as (
    select
        funde.*,
        coalesce(funde.anteil, 0.1 * least(funde.anzahl / nullif(lieferungen.zeilen, 0), 1), 0) as anteil_am_geld
    from {{ ref('funde') }} as funde
    left join {{ ref('lieferungen') }} as lieferungen using (tabelle)
    where funde.warnung
),

betraege as (
    select
        anteile.*,
        coalesce(
            anteile.betrag::double,
            coalesce(eigene.versicherte, alle.versicherte, 0) * je_versicherten.typisch * anteil_am_geld
        ) as schaetzung
    from anteile
    cross join je_versicherten
    left join {{ ref('kassen_je_lauf') }} as kassen
        on anteile.lauf = kassen.lauf and anteile.betriebsnummer = kassen.gemeldet
    left join groessen as eigene on kassen.lauf = eigene.lauf and kassen.betriebsnummer = eigene.betriebsnummer
    left join alle on anteile.lauf = alle.lauf
)

select
    lauf,
    row_number() over (partition by lauf order by round(schaetzung) desc, tabelle asc, grund asc, folge asc) as rang,
    tabelle, betriebsnummer, pruefung, grund, folge, anzahl,
    -- Two digits
    coalesce(round(round(betrag), 1 - floor(log10(greatest(round(betrag), 10)))::integer), 0)::decimal(18, 2) as betrag
from betraege
