-- § 7 Abs. 4 and 6 RSAV: the findings of all stages. Those of the plausibility checks also name their check, their
-- Kasse and the share of its money at stake.
with laeufe as (select * from {{ ref('laeufe') }}),

bedarf as (select * from {{ ref('bedarf') }}),

umfang as (select * from {{ ref('lieferumfang') }}),

nicht_gelesen as (
    select
        laeufe.lauf,
        umfang.tabelle,
        format('rows of Berichtsjahr {}, Meldung {}', umfang.berichtsjahr, umfang.meldung) as grund,
        'not read by this run' as folge,
        sum(umfang.zeilen) as anzahl,
        false as warnung
    from laeufe, umfang
    anti join bedarf using (tabelle, berichtsjahr, meldung, zeitraum)
    group by all
),

vorjahr_fehlt as (
    select
        lauf,
        tabelle,
        format('no rows of Berichtsjahr {}, Meldung {}', berichtsjahr, meldung) as grund,
        'grouped without them' as folge,
        1 as anzahl,
        true as warnung
    from bedarf
    anti join umfang using (tabelle, berichtsjahr, meldung, zeitraum)
    where ist_vorjahr
),

funde as (
    select * from {{ ref('qualitaet_lieferung') }}
    union all by name
    select * from {{ ref('qualitaet_versicherte') }}
    union all by name
    select * from {{ ref('qualitaet_einzelkasse') }}
    union all by name
    select * from {{ ref('qualitaet_morbiditaet') }}
    union all by name
    select * from {{ ref('qualitaet_klassifikation') }}
    union all by name
    select * from {{ ref('qualitaet_rechnung') }}
    union all by name
    select * from {{ ref('qualitaet_varianten') }}
    union all by name
    select * from {{ ref('qualitaet_vorausschau') }}
    union all by name
    select * from {{ ref('qualitaet_jahr') }}
    union all by name
    select * from {{ ref('qualitaet_abschlag') }}
    union all by name
    select * from {{ ref('qualitaet_risikopool') }}
    union all by name
    select * from {{ ref('qualitaet_rsav') }}
    union all by name
    select * from {{ ref('qualitaet_plausibilitaet') }}
    union all by name
    select * from nicht_gelesen
    union all by name
    select * from vorjahr_fehlt
)

select * replace (anzahl::bigint as anzahl) from funde
where anzahl > 0
