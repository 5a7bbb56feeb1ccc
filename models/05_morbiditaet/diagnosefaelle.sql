-- FL 1.1-1.3.2.2: what follows from a code and the way it was reported, whoever the person is. Rows that the law treats
-- alike share a fall_id.
with meldearten as (
    select
        unnest(range(5))::integer as meldeart_id,
        unnest(['gesichert', 'nicht_gesichert', 'hauptdiagnose', 'nebendiagnose', 'anderes_jahr']) as meldeart
),

faelle as (
    select
        bestaende.bestand_id,
        schreibweisen.icd,
        meldearten.meldeart,
        -- One dense number, which DuckDB joins by array lookup (see diagnosen_gemeldet)
        (bestaende.bestand_id::integer * 5 + meldearten.meldeart_id) * schreibweisen.anzahl
        + schreibweisen.schreibweise_id
            as schluessel,
        meldearten.meldeart not in ('gesichert', 'nicht_gesichert') as stationaer,
        case
            -- § 7 Abs. 1 Satz 2 RSAV
            when meldearten.meldeart = 'anderes_jahr' then 'anderes_jahr'
            when icd.kode is null then 'icd_unbekannt'
            when not if(stationaer, icd.stationaer_zulaessig, icd.ambulant_zulaessig) then 'kennzeichen'
            when meldearten.meldeart = 'nicht_gesichert' then 'nicht_gesichert'
            when icd.anlage_1 is null then 'ohne_dxg'
            else 'gueltig'
        end::rsa_fn.befund as befund,
        if(
            befund = 'gueltig',
            {
                -- FL 1.3.1, 1.3.2.2 a
                'hauptdiagnose': meldearten.meldeart = 'hauptdiagnose'
                or (stationaer and schreibweisen.stern and icd.stern_zulaessig),
                'muss_maennlich': icd.muss_maennlich, 'muss_alter_min': icd.muss_alter_min,
                'muss_alter_max': icd.muss_alter_max, 'anlage_1': icd.anlage_1
            },
            null
        ) as regeln
    from {{ ref('icd_schreibweisen') }} as schreibweisen
    cross join meldearten
    inner join {{ ref('bestaende') }} as bestaende on bestaende.mit_diagnosen
    left join {{ ref('icd_regeln') }} as icd on bestaende.bestand_id = icd.bestand_id and schreibweisen.kode = icd.kode
)

select *, (dense_rank() over (order by bestand_id, stationaer, befund, regeln))::integer as fall_id
from faelle
