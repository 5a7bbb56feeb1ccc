-- § 23 RSAV: each Kasse's share of the Innovationsfonds, and its Zuweisungen after the deduction. With given Zuschläge
-- the input need not be the whole GKV, so its days must be given too.
with werte as (select map(list(name), list(wert)) as wert from {{ eingabe('rsav_werte') }}),

zuweisungen as (
    select lauf, betriebsnummer, sum(betrag) as betrag from {{ ref('zuweisungen') }}
    group by all
),

tage as (
    select kassentage.*, basis.zuschlaege_gegeben, sum(kassentage.tage) over (partition by laeufe.lauf) as alle_tage
    from {{ ref('kassentage') }} as kassentage
    inner join {{ ref('laeufe') }} as laeufe on kassentage.lauf = laeufe.lauf and laeufe.zahlungen
    inner join {{ ref('laeufe') }} as basis on coalesce(laeufe.grundlage, laeufe.lauf) = basis.lauf
),

saetze as (
    select
        tage.*,
        rsa_fn.bekanntgabe(
            werte.wert['innovationsfonds']
            / if(tage.zuschlaege_gegeben, werte.wert['versichertentage_gkv'], tage.alle_tage)
        ) as anteil_je_tag
    from tage
    inner join werte on werte.wert['innovationsfonds'] is not null
)

select
    lauf,
    betriebsnummer,
    saetze.tage as versichertentage,
    saetze.anteil_je_tag,
    rsa_fn.auf_cent(saetze.anteil_je_tag * saetze.tage) as anteil,
    rsa_fn.auf_cent(zuweisungen.betrag - anteil) as zuweisungen_nach_abzug
from saetze
inner join zuweisungen using (lauf, betriebsnummer)
