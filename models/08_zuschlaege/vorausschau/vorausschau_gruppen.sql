-- VB S.1: a forecast of the days in each group: today's picture times the factor learnt from the earlier one. A group
-- without a factor keeps its days, which grow as the picture has grown.
with kassen as (
    select
        kasse_id,
        sum(if(jetzt, tage, 0)) / nullif(sum(if(jetzt, 0, tage)), 0) as wachstum,
        sum(if(jetzt, tage_im_standjahr, 0)) as tage_im_standjahr
    from {{ ref('bildtage') }}
    where gruppe_id is null
    group by all
),

gruppen as (
    select
        gruppen.*,
        arten.teilt_auf,
        kassen.tage_im_standjahr,
        coalesce(gruppen.bild_jetzt * gruppen.faktor, gruppen.ergebnis * kassen.wachstum)::decimal(28, 6) as im_trend
    from {{ ref('vervollstaendigung') }} as gruppen
    inner join kassen using (kasse_id)
    inner join {{ ref('gruppenarten') }} as arten using (art)
    where kassen.wachstum > 0
),

-- A given growth counts from the year before the forecast, and moves all groups alike.
gewachsen as (
    select
        gruppen.*,
        if(
            plan.folgejahr,
            tage_im_standjahr / rsa_fn.kalendertage(plan.standjahr),
            sum(if(teilt_auf, tage_basis, 0)) over je_kasse / rsa_fn.kalendertage(plan.basisjahr)
        ) as versichertenjahre_davor,
        sum(if(teilt_auf, im_trend, 0)) over je_kasse / rsa_fn.kalendertage(plan.jahr) as versichertenjahre_im_trend,
        coalesce(versichertenjahre_davor * (1 + annahmen.wert) / versichertenjahre_im_trend, 1) as anpassung
    from gruppen
    cross join {{ ref('vorausschau_plan') }} as plan
    inner join {{ ref('geltende_annahmen') }} as annahmen on annahmen.name = 'versichertenwachstum'
    window je_kasse as (partition by kasse_id)
)

select
    kassen.betriebsnummer,
    risikogruppe,
    tage_basis,
    tage_zugang::decimal(18, 2) as tage_zugang,
    bild_damals::decimal(18, 2) as bild_damals,
    bild_jetzt::decimal(18, 2) as bild_jetzt,
    faktor::decimal(18, 6) as faktor,
    anpassung::decimal(18, 6) as faktor_wachstum,
    if(
        -- The BLG are no part of a Grundlagenbescheid's prices.
        satz is null and art not in ('dmp', 'blg'),
        rsa_fn.stopp(format('zuschlaege has no value for {}, which has insured days.', risikogruppe)),
        round(im_trend * anpassung)
    )::bigint as versichertentage
from gewachsen
inner join {{ ref('kassen') }} as kassen on gewachsen.kasse_id = kassen.kasse_id and kassen.lauf = 'VS'
