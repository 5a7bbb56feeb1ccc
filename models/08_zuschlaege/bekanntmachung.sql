-- VB B.1-B.3, B.5-B.8, III, § 13, § 17 RSAV: the key figures of the monthly procedure. The Grundpauschale paid is
-- always that of the forecast.
-- depends_on: {{ ref('freigabe_besetzung') }}
with laeufe as (
    select *, rsa_fn.kalendertage(jahr) as kalendertage from {{ ref('laeufe') }}
    where verfahren = 'bekanntmachung'
),

prognose as (select * from {{ ref('prognose') }}),

bestand as (
    select lauf, sum(menge)::bigint as menge, sum(tage) as tage, sum(tage_dmp) as tage_dmp from {{ ref('kassentage') }}
    group by all
),

grundlagen as (
    select
        laeufe.lauf,
        prognose.leistungsausgaben::double as leistungsausgaben,
        prognose.verwaltung::double as verwaltung,
        prognose.satzung_ermessen::double as satzung_ermessen,
        prognose.versichertenjahre::double as versichertenjahre,
        prognose.mitglieder::double as mitglieder,
        prognose.dmp_tage::double as dmp_tage,
        -- B.6.a, B.7.a
        sum(kj1.nicht_morbiditaet)::double as nicht_morbiditaet,
        sum(kj1.krankengeld_44 + kj1.krankengeld_45)::double
        * (1 + max(prognose.krankengeld_veraenderung_vorjahr))
        * (1 + max(prognose.krankengeld_veraenderung)) as krankengeld
    from laeufe
    cross join prognose
    inner join {{ ref('jahresrechnung') }} as kj1 on laeufe.berichtsjahr = kj1.berichtsjahr
    where not laeufe.istwerte
    group by all
    union all
    select
        laeufe.lauf,
        sum(kv45.leistungsausgaben),
        sum(kv45.verwaltung),
        sum(kv45.satzung_ermessen),
        bestand.tage / laeufe.kalendertage,
        (
            select sum(km1.mitglieder) from {{ eingabe('km1') }} as km1
            where km1.berichtsjahr = laeufe.jahr
        ) / 12,
        bestand.tage_dmp,
        sum(kv45.nicht_morbiditaet),
        sum(kv45.krankengeld)
    from laeufe
    inner join bestand on laeufe.grundlage = bestand.lauf
    inner join {{ eingabe('kv45') }} as kv45 on laeufe.jahr = kv45.berichtsjahr
    where laeufe.istwerte
    group by laeufe.lauf, laeufe.jahr, laeufe.kalendertage, bestand.tage, bestand.tage_dmp
)

select
    grundlagen.*,
    laeufe.grundlage,
    bestand.menge,
    -- B.1, B.2.a, L.1: the yearly volumes
    grundlagen.leistungsausgaben - dmp_tage * pauschalen.dmp_leistung_je_tag as volumen_leistungsausgaben,
    verwaltung - dmp_tage * pauschalen.dmp_verwaltung_je_tag as volumen_verwaltung,
    dmp_tage * pauschalen.dmp_pauschale_je_tag as volumen_dmp,
    pauschalen.einnahmen_gesundheitsfonds
    - volumen_leistungsausgaben
    - volumen_verwaltung
    - satzung_ermessen
    - volumen_dmp
        as volumen_mitglieder,
    pauschalen.dmp_pauschale_je_monat,
    pauschalen.dmp_pauschale_je_tag,
    (select prognose.grundpauschale_je_monat from prognose) as grundpauschale_je_monat,
    (select prognose.grundpauschale_je_tag from prognose) as grundpauschale_je_tag,
    rsa_fn.bekanntgabe(rsa_fn.bekanntgabe(volumen_leistungsausgaben / versichertenjahre) / 12) as hundert_prozent_wert_je_monat,
    rsa_fn.bekanntgabe(rsa_fn.bekanntgabe(volumen_leistungsausgaben / versichertenjahre) / laeufe.kalendertage)
        as hundert_prozent_wert,
    -- B.2.b, B.2.c
    rsa_fn.bekanntgabe(volumen_verwaltung * regel.verwaltung_anteil_tage / versichertenjahre / 12) as verwaltung_je_monat,
    rsa_fn.bekanntgabe(volumen_verwaltung * regel.verwaltung_anteil_tage / versichertenjahre / laeufe.kalendertage)
        as verwaltung_je_tag,
    rsa_fn.bekanntgabe(volumen_verwaltung * (1 - regel.verwaltung_anteil_tage) / volumen_leistungsausgaben)
        as verwaltung_je_euro,
    -- B.3
    rsa_fn.bekanntgabe(satzung_ermessen / versichertenjahre / 12) as satzung_ermessen_je_monat,
    rsa_fn.bekanntgabe(satzung_ermessen / versichertenjahre / laeufe.kalendertage) as satzung_ermessen_je_tag,
    -- B.5: per member and month
    rsa_fn.bekanntgabe(
        (pauschalen.einnahmen_gesundheitsfonds - leistungsausgaben - verwaltung - satzung_ermessen) / mitglieder / 12
    )
        as anpassung_je_mitglied,
    -- B.6.b
    rsa_fn.bekanntgabe(nicht_morbiditaet / versichertenjahre / 12) as erhoehungsbetrag_je_monat,
    rsa_fn.bekanntgabe(nicht_morbiditaet / versichertenjahre / laeufe.kalendertage) as erhoehungsbetrag,
    -- B.7, B.8; the two factors for Krankengeld are the same
    rsa_fn.bekanntgabe((volumen_leistungsausgaben - krankengeld - nicht_morbiditaet) / volumen_leistungsausgaben)
        as aufteilungsfaktor_laokg,
    rsa_fn.bekanntgabe((volumen_leistungsausgaben - krankengeld) / volumen_leistungsausgaben) as aufteilungsfaktor_zua_laokg,
    rsa_fn.bekanntgabe(krankengeld / volumen_leistungsausgaben) as aufteilungsfaktor_kg
from grundlagen
inner join laeufe using (lauf)
inner join {{ ref('pauschalen') }} as pauschalen using (lauf)
inner join bestand on laeufe.grundlage = bestand.lauf
cross join {{ ref('regel') }} as regel
