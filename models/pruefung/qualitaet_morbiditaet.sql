-- FL 1.1-1.3: diagnoses and prescriptions that do not count, by reason. One row per Lauf, table and reason.
-- A code with several DxG counts once for a reason that rejects the code, and once per DxG for a limit of that DxG.
with diagnosen as (
    select bestand_id, art = 'ambulant'::diagnoseart as ambulant, icd_id, befund, count(*) as anzahl
    from {{ ref('diagnosen') }}
    where befund != 'gueltig'::befund
    group by all
),

befunde as (
    select diagnosen.bestand_id, if(diagnosen.ambulant, 'sa600', 'sa500') as tabelle, diagnosen.befund, diagnosen.anzahl
    from diagnosen
    left join {{ ref('icd_regeln') }} as icd on diagnosen.icd_id = icd.icd_id
    where icd.erste_zeile is not false or diagnosen.befund in ('grenze_anlage_1', 'nur_stationaer')
    union all
    select bestand_id, 'sa400' as tabelle, befund, count(*) as anzahl
    from {{ ref('verordnungen') }}
    where befund != 'gueltig'::befund
    group by all
),

umfang as (select tabelle, berichtsjahr, meldung, sum(zeilen) as zeilen from {{ ref('lieferumfang') }} group by all),

anteile as (
    select bestaende.lauf, befunde.tabelle, befunde.befund::text as befund, sum(befunde.anzahl) as anzahl, umfang.zeilen
    from befunde
    inner join {{ ref('bestaende') }} as bestaende using (bestand_id)
    inner join umfang using (tabelle, berichtsjahr, meldung)
    group by all
)

select
    anteile.lauf,
    anteile.tabelle,
    texte.grund,
    anteile.anzahl,
    -- More than 2 % is taken as a sign of a wrong file rather than of stray records.
    anteile.anzahl > 0.02 * anteile.zeilen and anteile.befund in ('icd_unbekannt', 'pzn_unbekannt', 'ohne_stammsatz', 'anderes_jahr')
        as warnung,
    format('dropped ({})', texte.quelle) || if(
        warnung and anteile.befund like '%unbekannt',
        format('; {:.1f} % of the rows, so the catalogue may be of the wrong year', 100 * anteile.anzahl / anteile.zeilen),
        ''
    ) as folge
from anteile
inner join {{ ref('befunde') }} as texte using (befund)
