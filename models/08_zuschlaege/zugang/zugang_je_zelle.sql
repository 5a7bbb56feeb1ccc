-- FL 1.1: the days in groups that the insured with a gap in their prior year probably lack. Those who come from another
-- Kasse are taken to have the groups of the Kasse's other insured of their age and sex.
with zellen as (
    select
        lauf_id, kasse_id, agg_id, luecke, gruppe_id, sum(tage)::bigint as tage, sum(versicherte) as versicherte,
        sum(von_anderer_kasse) as von_anderer_kasse
    from {{ ref('zugangszellen') }}
    group by all
),

alle_tage as (
    select * exclude (gruppe_id) from zellen
    where gruppe_id is null
),

-- If the input has the earlier Kassen's rows of even half of those who should have some, it is taken to have them all.
anteile as (
    select
        lauf_id,
        kasse_id,
        sum(von_anderer_kasse) as gesehen,
        gesehen + sum(if(luecke = 'ganz', versicherte, 0)) as zugaenge,
        if(gesehen > annahmen.wert / 2 * zugaenge, 0, annahmen.wert)::double as anteil_gkv
    from alle_tage
    inner join {{ ref('geltende_annahmen') }} as annahmen on annahmen.name = 'zugang_anteil_gkv'
    group by lauf_id, kasse_id, annahmen.wert
),

haeufigkeiten as (
    select lauf_id, kasse_id, agg_id, gruppe_id, zellen.tage / nullif(alle_tage.tage, 0) as haeufigkeit
    from zellen
    inner join alle_tage using (lauf_id, kasse_id, agg_id, luecke)
    where luecke = 'keine' and gruppe_id is not null
),

erwartet as (
    select
        lauf_id, kasse_id, agg_id, luecke, gruppe_id, tage as tage_der_zelle,
        coalesce(tage * haeufigkeit, 0)::decimal(18, 6) as tage_erwartet
    from alle_tage
    inner join haeufigkeiten using (lauf_id, kasse_id, agg_id)
    where luecke != 'keine'
),

saetze as (
    select lauf_id, gruppe_id, zu_abschlag_je_tag as satz
    from {{ ref('zuschlaege') }}
    inner join {{ ref('laeufe_zugang') }} using (lauf)
    inner join {{ ref('gruppen') }} using (risikogruppe)
),

-- Part of the prior year already shows some of a person's groups. This is the share that it shows, by their worth.
gezeigt as (
    select
        lauf_id, kasse_id, luecke,
        least(sum(coalesce(tage, 0) * satz) / nullif(sum(coalesce(tage_erwartet, 0) * satz), 0), 1) as anteil_gezeigt
    from erwartet
    full join zellen using (lauf_id, kasse_id, agg_id, luecke, gruppe_id)
    inner join saetze using (lauf_id, gruppe_id)
    group by all
)

select
    lauf_id, kasse_id, agg_id, luecke, gruppe_id, tage_der_zelle, anteil_gkv,
    (tage_erwartet * anteil_gkv * (1 - coalesce(anteil_gezeigt, 0)))::decimal(18, 6) as fehlende_tage
from erwartet
inner join anteile using (lauf_id, kasse_id)
left join gezeigt using (lauf_id, kasse_id, luecke)
