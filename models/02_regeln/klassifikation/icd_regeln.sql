-- FL 1.1, 1.2: what the BfArM and Anlage 1 say of each code in a diagnosis year. A catalogue row without year holds in
-- every year.
with vorjahre as (
    select * from {{ ref('bestaende') }}
    where mit_diagnosen
),

meta as (
    select
        vorjahre.bestand_id,
        rsa_fn.icd_kode(icd_meta.icd) as kode,
        icd_meta.* exclude (berichtsjahr)
    from vorjahre
    inner join {{ eingabe('icd_meta') }} as icd_meta
        on vorjahre.berichtsjahr = coalesce(icd_meta.berichtsjahr, vorjahre.berichtsjahr)
    qualify row_number() over (partition by vorjahre.bestand_id, kode order by icd_meta.berichtsjahr nulls last) = 1
),

anlage as (
    select distinct
        vorjahre.bestand_id,
        rsa_fn.icd_kode(icd_dxg.icd) as kode,
        icd_dxg.* exclude (berichtsjahr, icd)
    from vorjahre
    inner join {{ eingabe('icd_dxg') }} as icd_dxg
        on vorjahre.berichtsjahr = coalesce(icd_dxg.berichtsjahr, vorjahre.berichtsjahr)
),

zeilen as (
    select
        anlage.bestand_id,
        anlage.kode,
        list(
            {
                'dxg_id': dxg_regeln.dxg_id, 'krankheit': anlage.krankheit, 'maennlich': anlage.geschlecht = 'M',
                'alter_min': anlage.alter_min, 'alter_max': anlage.alter_max
            }
            order by anlage
        ) as anlage_1
    from anlage
    inner join {{ ref('dxg_regeln') }} as dxg_regeln on anlage.dxg = dxg_regeln.dxg
    group by all
)

select
    meta.bestand_id,
    meta.kode,
    -- FL 1.1: the Kennzeichen under § 295 and § 301 SGB V
    meta.kennzeichen_295 in ('P', 'O', 'Z') as ambulant_zulaessig,
    meta.kennzeichen_301 in ('P', 'O', 'Z') as stationaer_zulaessig,
    -- FL 1.3.2.2 a
    meta.kennzeichen_301 = 'O' as stern_zulaessig,
    -- FL 1.1: only a Muss-Fehler (M) rejects a diagnosis, and the sex 9 is any. Null means no limit.
    case when meta.geschlecht_fehler = 'M' and meta.geschlecht != '9' then meta.geschlecht = 'M' end as muss_maennlich,
    case when meta.alter_fehler = 'M' then meta.alter_min end as muss_alter_min,
    case when meta.alter_fehler = 'M' then meta.alter_max end as muss_alter_max,
    -- FL 1.2: the code's lines in Anlage 1
    zeilen.anlage_1
from meta
left join zeilen on meta.bestand_id = zeilen.bestand_id and meta.kode = zeilen.kode
