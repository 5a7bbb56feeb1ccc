-- VB B.1-B.3, B.5-B.8, III, § 13, § 17 RSAV: the key figures of the monthly procedure. The Grundpauschale paid is
-- always that of the forecast (A.1). The Hundert-Prozent-Wert is B.1.b on this Bekanntmachung's own totals, and so
-- differs from it only in the third Strukturanpassung.
-- D.4: the insured of the Grundlagenbescheid on which the Zuschläge are scaled
with bestand as (
    select lauf, sum(menge)::bigint as menge from {{ ref('kassentage') }}
    group by all
)

select
    grundlagen.*,
    laeufe.grundlage,
    bestand.menge,
    -- B.1.a, B.2.a: the yearly volumes without the shares of the DMP-Pauschalen
    grundlagen.leistungsausgaben - grundlagen.dmp_tage * pauschalen.dmp_leistung_je_tag as volumen_leistungsausgaben,
    -- § 271 Abs. 8 Satz 2 SGB V
    grundlagen.verwaltung - pauschalen.verwaltung_bereinigung as verwaltung_bereinigt,
    verwaltung_bereinigt - grundlagen.dmp_tage * pauschalen.dmp_verwaltung_je_tag as volumen_verwaltung,
    -- L.1: the other yearly volumes
    grundlagen.dmp_tage * pauschalen.dmp_pauschale_je_tag as volumen_dmp,
    pauschalen.einnahmen_bereinigt - volumen_leistungsausgaben - volumen_verwaltung
    - grundlagen.satzung_ermessen - volumen_dmp as volumen_mitglieder,
    -- B.4
    pauschalen.dmp_pauschale_je_monat,
    pauschalen.dmp_pauschale_je_tag,
    -- A.1
    prognose.grundpauschale_je_jahr,
    prognose.grundpauschale_je_monat,
    prognose.grundpauschale_je_tag,
    -- B.1.b.i-iii
    rsa_fn.bekanntgabe(volumen_leistungsausgaben / grundlagen.versichertenjahre) as hundert_prozent_wert_je_jahr,
    rsa_fn.bekanntgabe(hundert_prozent_wert_je_jahr / 12) as hundert_prozent_wert_je_monat,
    rsa_fn.bekanntgabe(hundert_prozent_wert_je_jahr / laeufe.kalendertage) as hundert_prozent_wert,
    -- B.2.b.i, ii
    rsa_fn.bekanntgabe(volumen_verwaltung * regel.verwaltung_anteil_tage / grundlagen.versichertenjahre / 12)
        as verwaltung_je_monat,
    rsa_fn.bekanntgabe(
        volumen_verwaltung * regel.verwaltung_anteil_tage / grundlagen.versichertenjahre / laeufe.kalendertage
    ) as verwaltung_je_tag,
    -- B.2.c
    rsa_fn.bekanntgabe(volumen_verwaltung * (1 - regel.verwaltung_anteil_tage) / volumen_leistungsausgaben)
        as verwaltung_je_euro,
    -- B.3.a.i, ii
    rsa_fn.bekanntgabe(grundlagen.satzung_ermessen / grundlagen.versichertenjahre / 12) as satzung_ermessen_je_monat,
    rsa_fn.bekanntgabe(grundlagen.satzung_ermessen / grundlagen.versichertenjahre / laeufe.kalendertage)
        as satzung_ermessen_je_tag,
    -- B.5: per member and month
    rsa_fn.bekanntgabe(
        (
            pauschalen.einnahmen_bereinigt - grundlagen.leistungsausgaben - verwaltung_bereinigt
            - grundlagen.satzung_ermessen
        ) / grundlagen.mitglieder / 12
    ) as anpassung_je_mitglied,
    -- B.6.b.i-iii
    rsa_fn.bekanntgabe(grundlagen.nicht_morbiditaet / grundlagen.versichertenjahre) as erhoehungsbetrag_je_jahr,
    rsa_fn.bekanntgabe(grundlagen.nicht_morbiditaet / grundlagen.versichertenjahre / 12) as erhoehungsbetrag_je_monat,
    rsa_fn.bekanntgabe(grundlagen.nicht_morbiditaet / grundlagen.versichertenjahre / laeufe.kalendertage)
        as erhoehungsbetrag,
    -- B.7.b
    rsa_fn.bekanntgabe(
        (volumen_leistungsausgaben - grundlagen.krankengeld - grundlagen.nicht_morbiditaet) / volumen_leistungsausgaben
    ) as aufteilungsfaktor_laokg,
    -- B.8.a
    rsa_fn.bekanntgabe((volumen_leistungsausgaben - grundlagen.krankengeld) / volumen_leistungsausgaben)
        as aufteilungsfaktor_zua_laokg,
    -- B.7.c, and B.8.b, which is the same
    rsa_fn.bekanntgabe(grundlagen.krankengeld / volumen_leistungsausgaben) as aufteilungsfaktor_kg
from {{ ref('bekanntmachung_grundlagen') }} as grundlagen
inner join {{ ref('laeufe_zuschlaege') }} as laeufe on grundlagen.lauf = laeufe.lauf
inner join {{ ref('pauschalen') }} as pauschalen on grundlagen.lauf = pauschalen.lauf
inner join bestand on laeufe.grundlage = bestand.lauf
cross join {{ ref('prognose') }} as prognose
cross join {{ ref('regel') }} as regel
