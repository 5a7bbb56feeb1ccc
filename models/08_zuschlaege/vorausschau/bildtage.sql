-- VB F.0.b, S.1: the days in each group if nobody joined, left or fell ill after the day of a picture. Master records
-- have no dates, so a record that has the last day is taken to end with its period, and any other to begin with it.
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['vorausschau_bilder', 'true']}) }}

with saetze as (
    select
        bilder.lauf_id, bilder.jetzt, bilder.folgejahr, bilder.zieljahr, bilder.berichtsjahr, bilder.stichtag,
        rsa_fn.tage_im_zeitraum(bilder.berichtsjahr, bilder.zeitraum) as laenge,
        saetze.person_id, saetze.kasse_id,
        sum(saetze.versichertentage) as tage,
        bool_or(saetze.letzter_tag and not saetze.verstorben) as bis_zuletzt
    from {{ ref('vorausschau_bilder') }} as bilder
    inner join {{ ref('stammsaetze') }} as saetze on bilder.bestand_id = saetze.bestand_id
    where rsa_fn.in_scheibe(saetze.person_id)
    group by all
    having sum(saetze.versichertentage) > 0
),

personen as materialized (
    select
        lauf_id, jetzt, person_id, kasse_id, tage,
        if(bis_zuletzt, greatest(stichtag - greatest(laenge - tage, 0), 0), least(tage, stichtag)) as bisher,
        if(bis_zuletzt, bisher > 0, tage >= stichtag and stichtag < laenge) as am_stichtag,
        bisher + if(am_stichtag, rsa_fn.kalendertage(berichtsjahr) - stichtag, 0) as im_jahr,
        if(folgejahr, if(am_stichtag, rsa_fn.kalendertage(zieljahr), 0), im_jahr) as im_zieljahr
    from saetze
),

-- A row of gruppenzeiten without a group stands for the RGG of its Kreis.
zellen as (
    select
        jetzt, kasse_id, gruppe_id, rgg_des_kreises,
        sum((zeiten.tage / personen.tage * im_zieljahr)::decimal(18, 6)) as tage
    from personen
    inner join {{ ref('gruppenzeiten') }} as zeiten using (lauf_id, person_id, kasse_id)
    group by all
)

select jetzt, kasse_id, unnest(coalesce(kreise.rgg_ids, [zellen.gruppe_id])) as gruppe_id, zellen.tage
from zellen
left join {{ ref('kreise') }} as kreise on zellen.rgg_des_kreises = kreise.kreis_id
union all by name
-- The row without a group has all days of the picture, and those of the list's own year.
select jetzt, kasse_id, sum(im_zieljahr)::decimal(28, 6) as tage, sum(im_jahr)::bigint as tage_im_standjahr
from personen
group by all
