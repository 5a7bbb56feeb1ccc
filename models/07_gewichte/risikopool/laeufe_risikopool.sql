-- § 14 Abs. 3, § 18 Abs. 5 RSAV: the Läufe with a Risikopool, and where each Kasse's amount comes from. `betraege_aus`
-- is the Lauf whose spending, or whose rows of the input, give it.
with laeufe as (select * from {{ ref('laeufe') }}),

mit_korrekturmeldung as (
    select distinct kassen.lauf, kassen.betriebsnummer
    from {{ ref('korrekturmeldungen') }} as korrektur
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on korrektur.lauf = kassen.lauf and kassen.gemeldet in korrektur.meldende_kassen
),

kassen as (
    select
        laeufe.lauf,
        laeufe.lauf_id,
        laeufe.bestand_id,
        kassen.betriebsnummer,
        kassen.kasse_id,
        -- Abs. 3 Satz 2: without a Korrekturmeldung, a Kasse keeps the amount of the Jahresausgleich.
        if(laeufe.wie_ja or laeufe.risikopool_gegeben or gemeldet.lauf is not null, laeufe.lauf, laeufe.grundlage)
            as betraege_aus
    from laeufe
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf
    left join mit_korrekturmeldung as gemeldet
        on kassen.lauf = gemeldet.lauf and kassen.betriebsnummer = gemeldet.betriebsnummer
    where laeufe.mit_risikopool
)

select
    kassen.*,
    quelle.lauf_id as betraege_id,
    quelle.risikopool_gegeben as gegeben,
    quelle.ist_ja as aus_jahresausgleich
from kassen
inner join laeufe as quelle on kassen.betraege_aus = quelle.lauf
