-- VB F.0.c, S.1.b: the records of persons who have several. In Satzart 111 each Kasse loses all the days that the
-- person has beyond the period, from its records without the last day and with the fewest days first; days with
-- Krankengeld entitlement or DMP cannot exceed the rest.
{{ config(materialized='in_scheiben') }}

with verschiedene as (
    select *, count(*)::integer as zeilen
    from {{ ref('stammsaetze_fusioniert') }}
    where mehrere_saetze and rsa_fn.in_scheibe(person_id)
    group by all
),

monatlich as (
    select
        verschiedene.*,
        sum(verschiedene.versichertentage) over (partition by verschiedene.bestand_id, verschiedene.person_id)
        - bestaende.kalendertage as ueberzaehlig,
        sum(verschiedene.versichertentage) over (
            partition by verschiedene.bestand_id, verschiedene.person_id, verschiedene.kasse_id
            order by verschiedene.letzter_tag, verschiedene.versichertentage, verschiedene
        ) as bis_hierher,
        greatest(least(verschiedene.versichertentage, bis_hierher - ueberzaehlig), 0)::smallint as rest
    from verschiedene
    inner join {{ ref('bestaende') }} as bestaende on verschiedene.bestand_id = bestaende.bestand_id
    where bestaende.satzart = 'sa111'
)

select *, tage_krankengeld > 0 as mit_anspruch, false as gekuerzt
from verschiedene
anti join
    {{ ref('bestaende') }} as bestaende
    on verschiedene.bestand_id = bestaende.bestand_id and bestaende.satzart = 'sa111'
union all
select
    * exclude (ueberzaehlig, bis_hierher, rest) replace (
        rest as versichertentage, least(tage_krankengeld, rest) as tage_krankengeld, least(tage_dmp, rest) as tage_dmp
    ),
    monatlich.tage_krankengeld > 0 as mit_anspruch,
    rest < greatest(monatlich.versichertentage, monatlich.tage_krankengeld, monatlich.tage_dmp) as gekuerzt
from monatlich
