-- VB S.1, T: the faults of fehler_besetzung as far as the deliveries show them before the grouping, and unread rows
-- that may be their cause.
with laeufe as (select * from {{ ref('laeufe') }}),

gemeldet as (
    select kassen.lauf, kassen.betriebsnummer, umfang.tabelle = laeufe.satzart as stamm, umfang.tage, umfang.letzte_tage
    from laeufe
    inner join {{ ref('lieferumfang') }} as umfang using (berichtsjahr, zeitraum)
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and umfang.betriebsnummer = kassen.gemeldet
    where
        (
            umfang.tabelle = laeufe.satzart and umfang.meldung = laeufe.meldung
            and laeufe.mit_besetzung and not laeufe.besetzung_gegeben
        )
        or (
            umfang.tabelle = laeufe.ausgaben and umfang.meldung = laeufe.ausgaben_meldung
            and (laeufe.vollerhebung or laeufe.risikopool) and not laeufe.krankengeld_regression
        )
),

gegeben as (
    select besetzung.*, art, arten.teilt_auf
    from {{ ref('gegebene_besetzung') }} as besetzung
    inner join {{ ref('gruppen') }} using (risikogruppe)
    inner join {{ ref('gruppenarten') }} as arten using (art)
    where besetzung.versichertentage > 0 or besetzung.versicherte > 0
),

summen as (
    select
        lauf,
        betriebsnummer,
        sum(tage) as tage,
        sum(letzte_tage) as koepfe,
        bool_or(not stamm) as mit_ausgaben
    from gemeldet
    group by all
    union all by name
    select
        lauf,
        betriebsnummer,
        sum(if(teilt_auf, versichertentage, 0)) as tage,
        sum(if(teilt_auf, coalesce(versicherte, 0), 0)) as koepfe,
        sum(if(art = 'ausagg', versichertentage, 0)) as tage_ausland,
        sum(if(art = 'blg', versichertentage, 0)) as tage_blg
    from gegeben
    group by all
),

bestand as (
    select summen.*, if(laeufe.zaehlung = 'koepfe', summen.koepfe, summen.tage) as menge
    from summen
    inner join laeufe using (lauf)
)

select fehler from ({{ was_fehlt('bestand', 'gegeben') }})
union
select rsa_fn.falscher_wert(tabelle, 'lauf', lauf, format('the year has no Lauf {}, so these rows are not read.', lauf))
from {{ ref('unbekannte_laeufe') }}
