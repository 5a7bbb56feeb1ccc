-- § 270 Abs. 3 SGB V, VB IX: the share of a Kasse's Verwaltung on which the cut falls. It is the whole of it, unless
-- the Kasse has merged since the Jahresausgleich: that carries the cut over, and does not widen it.
with verwaltung as (
    select lauf, betriebsnummer, sum(betrag) as betrag from {{ ref('sonstige_posten_vorlaeufig') }}
    where position = 'verwaltung'
    group by all
),

vorgaenger as (
    select
        laeufe.lauf,
        heute.betriebsnummer,
        damals.kuerzung_verwaltung as gekuerzt,
        coalesce(verwaltung.betrag, 0) as betrag
    from {{ ref('alle_laeufe') }} as laeufe
    semi join verwaltung as eigene on laeufe.lauf = eigene.lauf
    inner join {{ ref('kassen') }} as damals on coalesce(laeufe.grundlage, laeufe.lauf) = damals.lauf
    inner join {{ ref('kassen_je_lauf') }} as heute
        on laeufe.lauf = heute.lauf and damals.betriebsnummer = heute.gemeldet
    left join verwaltung on damals.lauf = verwaltung.lauf and damals.betriebsnummer = verwaltung.betriebsnummer
)

select
    lauf,
    betriebsnummer,
    rsa_fn.bekanntgabe(if(bool_and(gekuerzt), 1, sum(betrag) filter (gekuerzt) / nullif(sum(betrag), 0))) as anteil
from vorgaenger
group by lauf, betriebsnummer
having bool_or(gekuerzt)
