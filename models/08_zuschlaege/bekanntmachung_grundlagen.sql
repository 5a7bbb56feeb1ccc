-- VB B.6.a, B.7.a, III: the year's totals that a Bekanntmachung starts from, by the forecast or, for the third
-- Strukturanpassung, by KV 45, Satzart 111 and KM1.
with laeufe as (select * from {{ ref('laeufe_zuschlaege') }}),

-- B: the forecast, and the KJ1 of two years before
geschaetzt as (
    select
        laeufe.lauf,
        prognose.leistungsausgaben::double as leistungsausgaben,
        prognose.verwaltung::double as verwaltung,
        prognose.satzung_ermessen::double as satzung_ermessen,
        prognose.versichertenjahre::double as versichertenjahre,
        prognose.mitglieder::double as mitglieder,
        prognose.dmp_tage::double as dmp_tage,
        -- B.6.a
        sum(kj1.nicht_morbiditaet)::double as nicht_morbiditaet,
        -- B.7.a
        sum(kj1.krankengeld_44 + kj1.krankengeld_45)::double
        * (1 + max(prognose.krankengeld_veraenderung_vorjahr))
        * (1 + max(prognose.krankengeld_veraenderung)) as krankengeld
    from laeufe
    cross join {{ ref('prognose') }} as prognose
    inner join {{ ref('jahresrechnung') }} as kj1 on laeufe.berichtsjahr = kj1.berichtsjahr
    where laeufe.kenngroessen_aus = 'prognose'
    group by all
),

satzart_111 as (
    select lauf, sum(tage) as tage, sum(tage_dmp) as tage_dmp from {{ ref('kassentage') }}
    group by all
),

km1 as (
    select berichtsjahr, sum(mitglieder) as mitgliedermonate from {{ eingabe('km1') }}
    group by all
),

-- III
gemeldet as (
    select
        laeufe.lauf,
        sum(kv45.leistungsausgaben)::double as leistungsausgaben,
        sum(kv45.verwaltung)::double as verwaltung,
        sum(kv45.satzung_ermessen)::double as satzung_ermessen,
        satzart_111.tage / laeufe.kalendertage as versichertenjahre,
        km1.mitgliedermonate / 12 as mitglieder,
        satzart_111.tage_dmp::double as dmp_tage,
        sum(kv45.nicht_morbiditaet)::double as nicht_morbiditaet,
        sum(kv45.krankengeld)::double as krankengeld
    from laeufe
    inner join satzart_111 on laeufe.grundlage = satzart_111.lauf
    inner join {{ eingabe('kv45') }} as kv45 on laeufe.jahr = kv45.berichtsjahr
    left join km1 on laeufe.jahr = km1.berichtsjahr
    where laeufe.kenngroessen_aus = 'kv45'
    group by all
)

select * from geschaetzt
union all
select * from gemeldet
