-- FL 1.3.2.1 a, 1.3.2.4.1: qualifiers that are unknown or contradicted, and drugs without ATC code or DDD.
with vorjahre as (
    select lauf, bestand_id, berichtsjahr, meldung from {{ ref('bestaende_je_lauf') }}
    where mit_diagnosen
),

mit_zusatz as (
    select icd, qualifizierung from {{ ref('icd_schreibweisen') }}
    where qualifizierung != ''
),

qualifizierungen as (
    select
        'sa600' as tabelle, berichtsjahr, meldung, betriebsnummer, 'qualifier that is not G, V, Z or A' as grund,
        'dropped as not confirmed (FL 1.3.2.1 a); give its meaning under `values` in mapping.toml' as folge,
        -- In a shifted row this column could hold the pseudonym.
        if(
            regexp_full_match(qualifizierung, '\D{1,18}|.{1,4}') and pseudonym not in ('G', 'V', 'Z', 'A'),
            qualifizierung, '(withheld)'
        ) as wert
    from {{ eingabe('sa600') }}
    where qualifizierung not in ('G', 'V', 'Z', 'A', '')
    union all
    select
        'sa600', sa600.berichtsjahr, sa600.meldung, sa600.betriebsnummer,
        'qualifier after the code that differs from the column qualifizierung', 'the column holds', icd
    from {{ kompakt('sa600') }} as sa600
    inner join mit_zusatz using (icd)
    where sa600.qualifizierung != '' and (sa600.qualifizierung = 'G') != (mit_zusatz.qualifizierung = 'G')
    union all
    select
        'sa500', sa500.berichtsjahr, sa500.meldung, sa500.betriebsnummer, 'qualifier V, Z or A after the code',
        'counted, as hospital diagnoses have no qualifier (FL 1.3.2.1 a); they may be outpatient ones', icd
    from {{ kompakt('sa500') }} as sa500
    inner join mit_zusatz using (icd)
    where mit_zusatz.qualifizierung != 'G'
),

luecken as (
    select bestand_id, pzn, bool_or(atc is null) as ohne_atc, bool_or(dxg_id is not null) as mit_dxg
    from {{ ref('pzn_regeln') }}
    where atc is null or ddd_je_packung is null
    group by all
),

verordnet as (
    select bestand_id, pzn, count(*) as zeilen
    from {{ ref('verordnungen_gelesen') }}
    semi join luecken using (bestand_id, pzn)
    group by all
),

umfang as (
    select berichtsjahr, meldung, sum(zeilen) as zeilen from {{ ref('lieferumfang') }}
    where tabelle = 'sa400'
    group by all
),

arzneimittel as (
    select
        vorjahre.lauf,
        luecken.ohne_atc,
        luecken.mit_dxg,
        count(*) as anzahl,
        array_to_string(list(pzn order by verordnet.zeilen desc nulls last, pzn asc)[:5], ', ') as beispiele,
        coalesce(sum(verordnet.zeilen), 0) as verordnungen,
        coalesce(verordnungen / any_value(umfang.zeilen), 0) as anteil
    from luecken
    inner join vorjahre using (bestand_id)
    left join verordnet using (bestand_id, pzn)
    left join umfang using (berichtsjahr, meldung)
    group by vorjahre.lauf, luecken.ohne_atc, luecken.mit_dxg
)

select
    vorjahre.lauf,
    funde.tabelle,
    funde.betriebsnummer,
    format(
        '{}, by Kasse {}: {}', funde.grund, funde.betriebsnummer,
        array_to_string(list(distinct funde.wert order by funde.wert)[:5], ', ')
    ) as grund,
    funde.folge,
    sum(funde.zeilen) as anzahl,
    true as warnung
from (
    select *, count(*) as zeilen from qualifizierungen
    group by all
) as funde
inner join vorjahre using (berichtsjahr, meldung)
group by vorjahre.lauf, funde.tabelle, funde.betriebsnummer, funde.grund, funde.folge
union all by name
select
    lauf,
    'pzn' as tabelle,
    case
        when ohne_atc then 'PZN without ATC code'
        when mit_dxg then 'PZN without DDD whose ATC code belongs to a DxG'
        else 'PZN without DDD'
    end || ', such as ' || beispiele as grund,
    anzahl,
    -- Sonder-PZN are a small part of all prescriptions; the bound is that for unknown PZN.
    (mit_dxg and verordnungen > 0) or (ohne_atc and anteil > 0.02) as warnung,
    format(
        '{:,} prescriptions {} (FL 1.3.2.4.1){}', verordnungen::bigint,
        if(ohne_atc, 'confirm no DxG', 'give no Behandlungstage'), if(warnung, '; the catalogue may have gaps', '')
    ) as folge
from arzneimittel
