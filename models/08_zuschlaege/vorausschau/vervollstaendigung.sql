-- VB S.1, FL 1.4: how the earlier picture of each group turned into the days of the year that a forecast learns from. A
-- group's factor is its outcome over its picture, pulled towards that of its family the more, the rarer it is.
with bilder as (
    select
        kasse_id, gruppe_id, sum(if(jetzt, 0, tage)) as bild_damals, sum(if(jetzt, tage, 0)) as bild_jetzt
    from {{ ref('bildtage') }}
    where gruppe_id is not null
    group by all
),

basis as (
    select * from {{ ref('vorausschau_laeufe') }}
    where lauf = 'VS_BASIS'
),

gezaehlt as (
    select kasse_id, gruppe_id, sum(versichertentage)::bigint as tage_basis
    from {{ ref('besetzung_teile') }}
    semi join basis using (lauf_id)
    where kasse_id is not null
    group by all
),

zugang as (
    select kasse_id, gruppe_id, sum(fehlende_tage) as tage_zugang
    from {{ ref('zugang_je_zelle') }}
    semi join basis using (lauf_id)
    group by all
),

saetze as (select risikogruppe, zu_abschlag_je_tag as satz from {{ ref('zuschlaege') }} semi join basis using (lauf)),

gruppen as (
    select
        kasse_id, risikogruppe, art, saetze.satz,
        coalesce(tage_basis, 0) as tage_basis,
        coalesce(tage_zugang, 0) as tage_zugang,
        coalesce(bild_damals, 0) as bild_damals,
        coalesce(bild_jetzt, 0) as bild_jetzt,
        coalesce(tage_basis, 0) + coalesce(tage_zugang, 0) as ergebnis,
        (365 * annahmen.wert)::double as glaettung
    from bilder
    full join gezaehlt using (kasse_id, gruppe_id)
    left join zugang using (kasse_id, gruppe_id)
    inner join {{ ref('gruppen') }} using (gruppe_id)
    left join saetze using (risikogruppe)
    inner join {{ ref('geltende_annahmen') }} as annahmen on annahmen.name = 'glaettung'
),

-- Each group counts by its price and by how far it is pulled. So the pull leaves the earlier year's amount as it was.
gewichtet as (
    select
        *,
        glaettung / (bild_damals + glaettung) as zug,
        if(bild_damals + bild_jetzt > 0, (abs(coalesce(satz, 0)) + 0.01) * zug, 0) as gewicht
    from gruppen
),

familien as (
    select
        kasse_id, art,
        sum((gewicht * ergebnis)::decimal(28, 6)) / nullif(sum((gewicht * bild_damals)::decimal(28, 6)), 0) as faktor
    from gewichtet
    group by all
)

select
    gewichtet.* exclude (glaettung, zug, gewicht),
    -- No picture shows the newborns of the next year, for example. Such a group has no factor.
    if(
        bild_damals + bild_jetzt > 0, (ergebnis + glaettung * familien.faktor) / (bild_damals + glaettung), null
    )::decimal(18, 6) as faktor
from gewichtet
inner join familien using (kasse_id, art)
