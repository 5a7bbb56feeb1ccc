-- VB A.2, P.0, P.1, P.3, P.5-P.7, FL 2.1.3, 2.1.4, 2.5.5, § 18 Abs. 1, 2 RSAV: the key figures that follow from the
-- totals of all Kassen.
with summen as (
    select
        werte.lauf,
        sum(tage.tage)::bigint as tage,
        sum(tage.tage_ausland)::bigint as tage_ausland,
        sum(tage.tage_dmp)::bigint as tage_dmp,
        -- P.5
        round(sum(werte.mitgliedermonate) / 12)::bigint as mitglieder,
        sum(werte.leistungsausgaben) as leistungsausgaben,
        sum(werte.krankengeld) as krankengeld,
        sum(werte.krankengeld_voll) as krankengeld_voll,
        sum(werte.nicht_morbiditaet) as nicht_morbiditaet,
        sum(werte.ausland) as ausland,
        sum(werte.verwaltung) as verwaltung,
        sum(werte.satzung_ermessen) as satzung_ermessen,
        coalesce(sum(pool.betrag), 0) as risikopool,
        coalesce(sum(pool.betrag_ausland), 0) as risikopool_ausland,
        (
            select coalesce(sum(vorsorge.betrag), 0) from {{ ref('vorsorge_zuweisungen') }} as vorsorge
            where vorsorge.lauf = werte.lauf
        ) as vorsorge
    from {{ ref('kassenwerte') }} as werte
    inner join {{ ref('laeufe_zuschlaege') }} as laeufe on werte.lauf = laeufe.lauf and laeufe.kenngroessen_aus = 'kj1'
    inner join {{ ref('kassentage') }} as tage on werte.lauf = tage.lauf and werte.betriebsnummer = tage.betriebsnummer
    left join {{ ref('risikopool') }} as pool on werte.lauf = pool.lauf and werte.betriebsnummer = pool.betriebsnummer
    group by werte.lauf
)

select
    summen.*,
    pauschalen.grundpauschale_je_tag,
    pauschalen.zuweisungsvolumen,
    -- P.1.a, P.2.a: without the shares of the DMP-Pauschalen
    summen.leistungsausgaben - summen.tage_dmp * pauschalen.dmp_leistung_je_tag as leistungsausgaben_ohne_dmp,
    -- § 271 Abs. 8 Satz 2 SGB V
    summen.verwaltung - pauschalen.verwaltung_bereinigung as verwaltung_bereinigt,
    verwaltung_bereinigt - summen.tage_dmp * pauschalen.dmp_verwaltung_je_tag as verwaltung_ohne_dmp,
    -- P.7.b, T.1.b: what the Zuschläge without Krankengeld pay in all
    leistungsausgaben_ohne_dmp - summen.krankengeld - summen.risikopool as laokg,
    -- P.1.b
    rsa_fn.bekanntgabe(leistungsausgaben_ohne_dmp / summen.tage) as hundert_prozent_wert,
    -- P.3.a
    rsa_fn.bekanntgabe(summen.satzung_ermessen / summen.tage) as satzung_ermessen_je_tag,
    -- P.5
    rsa_fn.bekanntgabe(
        (
            pauschalen.zuweisungsvolumen - summen.leistungsausgaben - verwaltung_bereinigt - summen.satzung_ermessen
            - summen.vorsorge
        )
        / summen.mitglieder
    ) as anpassung_je_mitglied,
    -- P.6.b
    rsa_fn.bekanntgabe(summen.nicht_morbiditaet / summen.tage) as erhoehungsbetrag,
    -- P.7.b, P.7.c
    rsa_fn.bekanntgabe((laokg - summen.nicht_morbiditaet) / leistungsausgaben_ohne_dmp) as aufteilungsfaktor_laokg,
    rsa_fn.bekanntgabe((summen.krankengeld - summen.krankengeld_voll) / leistungsausgaben_ohne_dmp)
        as aufteilungsfaktor_kg
from summen
inner join {{ ref('pauschalen') }} as pauschalen on summen.lauf = pauschalen.lauf
