-- FL 1.1, 1.2, 1.3.2.1: whether a diagnosis may count, and if not, the first reason why.
-- One row per prior year, input row and line of Anlage 1 for its code.
{{ config(materialized='view') }}

with gemeldet as (
    select
        berichtsjahr,
        meldung,
        betriebsnummer,
        pseudonym,
        icd,
        quartal,
        'ambulant'::diagnoseart as art,
        qualifizierung = 'G' as gesichert,
        true as im_jahr
    from {{ eingabe('sa600') }}
    union all
    select
        berichtsjahr,
        meldung,
        betriebsnummer,
        pseudonym,
        icd,
        ((entlassungsmonat % 100 + 2) // 3)::tinyint as quartal,
        case
            when art = 1 then 'hauptdiagnose' when contains(icd, '*') then 'sternkode' else 'nebendiagnose'
        end::diagnoseart as art,
        true as gesichert,
        -- § 7 Abs. 1 Satz 2 RSAV
        entlassungsmonat // 100 = berichtsjahr as im_jahr
    from {{ eingabe('sa500') }}
),

personen as (
    select
        vorjahr.*,
        personen.pseudonym
    from {{ ref('vorjahr') }} as vorjahr
    inner join {{ ref('personen') }} as personen on vorjahr.person_id = personen.person_id
)

select
    bestaende.bestand_id,
    gemeldet.betriebsnummer,
    gemeldet.pseudonym,
    personen.person_id,
    gemeldet.icd,
    icd.icd_id,
    gemeldet.quartal,
    gemeldet.art,
    case
        when personen.person_id is null then 'ohne_stammsatz'::befund
        when not gemeldet.im_jahr then 'anderes_jahr'::befund
        when icd.icd_id is null then 'icd_unbekannt'::befund
        when not if(gemeldet.art = 'ambulant'::diagnoseart, icd.ambulant_zulaessig, icd.stationaer_zulaessig)
            then 'kennzeichen'::befund
        when personen.maennlich != icd.muss_maennlich then 'muss_fehler_geschlecht'::befund
        when personen.lebensalter < icd.muss_alter_min or personen.lebensalter > icd.muss_alter_max
            then 'muss_fehler_alter'::befund
        when not gemeldet.gesichert then 'nicht_gesichert'::befund
        when icd.dxg_id is null then 'ohne_dxg'::befund
        when
            personen.maennlich != icd.anlage_maennlich
            or personen.lebensalter < icd.anlage_alter_min or personen.lebensalter > icd.anlage_alter_max
            then 'grenze_anlage_1'::befund
        when icd.stationaer_erforderlich and gemeldet.art = 'ambulant'::diagnoseart then 'nur_stationaer'::befund
        else 'gueltig'::befund
    end as befund
from gemeldet
inner join {{ ref('bestaende') }} as bestaende
    on gemeldet.berichtsjahr = bestaende.berichtsjahr and gemeldet.meldung = bestaende.meldung and bestaende.ist_vorjahr
left join personen on bestaende.bestand_id = personen.bestand_id and gemeldet.pseudonym = personen.pseudonym
left join {{ ref('icd_regeln') }} as icd on bestaende.bestand_id = icd.bestand_id and icd_kode(gemeldet.icd) = icd.kode
