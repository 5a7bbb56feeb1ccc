-- § 7 Abs. 4 RSAV: deliveries that can be computed but look incomplete or mistyped.
with laeufe as (select * from {{ ref('laeufe') }}),

vorjahr as (
    select
        bestaende.lauf,
        coalesce(kassen.betriebsnummer, umfang.betriebsnummer) as betriebsnummer,
        umfang.tabelle,
        umfang.tabelle = bestaende.satzart as stamm,
        sum(umfang.zeilen) as zeilen
    from {{ ref('bestaende_je_lauf') }} as bestaende
    inner join {{ ref('lieferumfang') }} as umfang using (berichtsjahr, meldung, zeitraum)
    left join {{ ref('kassen_je_lauf') }} as kassen
        on bestaende.lauf = kassen.lauf and umfang.betriebsnummer = kassen.gemeldet
    where bestaende.mit_diagnosen
    group by all
),

morbiditaet as (
    select distinct lauf, tabelle from vorjahr
    where tabelle in ('sa400', 'sa500', 'sa600')
),

-- The names that may be absent, so that a misspelling would go unnoticed
wahlweise as (
    select
        'zuweisungsfaktor_'
        || unnest(['laokg', 'krankengeld', 'verwaltung_je_tag', 'verwaltung_je_euro', 'satzung_ermessen']) as name
    union all
    select 'grundpauschale_je_tag'
),

namen as (
    select 'kenngroessen' as tabelle, name from {{ eingabe('kenngroessen') }}
    union
    select 'parameter', name from {{ eingabe('parameter') }}
),

-- A Kasse's delivery seems to lack rows.
unvollstaendig as (
    -- Among fewer than 50 insured, having none in hospital is no sign of a gap.
    select
        stamm.lauf, morbiditaet.tabelle, 'Kasse with insured in the prior year but without any row' as grund,
        'grouped without them' as folge, stamm.betriebsnummer as name
    from vorjahr as stamm
    inner join morbiditaet using (lauf)
    anti join vorjahr
        on
            stamm.lauf = vorjahr.lauf and stamm.betriebsnummer = vorjahr.betriebsnummer
            and morbiditaet.tabelle = vorjahr.tabelle
    where stamm.stamm and stamm.zeilen >= 50
    union all
    select lauf, 'sa821', 'Kasse with members but without any insured day', 'paid only per member', betriebsnummer
    from {{ ref('kassenwerte') }} as werte
    inner join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
    where werte.mitglieder > 0 and tage.tage = 0
),

-- A value is possible, but hardly meant.
unplausibel as (
    select
        laeufe.lauf, 'kj1' as tabelle, 'negative leistungsausgaben or verwaltung' as grund, 'used' as folge,
        kj1.betriebsnummer as name
    from laeufe
    inner join {{ ref('jahresrechnung') }} as kj1 on laeufe.berichtsjahr = kj1.berichtsjahr
    where least(kj1.leistungsausgaben, kj1.verwaltung) < 0 and (laeufe.zahlungen or laeufe.regression)
    union all
    select lauf, 'parameter', 'value of 0 or less', 'used', name
    from {{ ref('gegebene_werte') }} as werte
    semi join {{ ref('benoetigte_werte') }} using (lauf, name)
    where werte.wert <= 0 and (name = 'einnahmen_gesundheitsfonds' or name like 'grundpauschale%')
    union all
    select laeufe.lauf, 'icd_dxg', 'alter_min above alter_max', 'the row matches nobody', anlage.icd
    from laeufe, {{ eingabe('icd_dxg') }} as anlage
    where laeufe.gruppierung and anlage.alter_min > anlage.alter_max
),

-- A name is read by nothing, so its value is lost.
verschrieben as (
    select laeufe.lauf, namen.tabelle, 'name that looks misspelt' as grund, 'not read' as folge, namen.name
    from laeufe, namen
    semi join wahlweise on damerau_levenshtein(namen.name, wahlweise.name) <= 2 or namen.name like 'zuweisungsf%'
    anti join wahlweise as richtig on namen.name = richtig.name
    union all
    select
        laeufe.lauf, unbekannte.tabelle, 'rows of a Lauf that the year does not have', 'not read',
        unbekannte.lauf as name
    from laeufe, {{ ref('unbekannte_laeufe') }} as unbekannte
),

funde as (
    select * from unvollstaendig
    union all
    select * from unplausibel
    union all
    select * from verschrieben
)

{{ als_warnungen('funde') }}
union all by name
-- What the readers found
select laeufe.lauf, lieferungen.tabelle, unnest(lieferungen.befunde, recursive := true)
from laeufe, {{ ref('lieferungen') }} as lieferungen
union all by name
select * from {{ ref('qualitaet_kodes') }}
