-- VB F.0.c, S.1.b: the records of persons who have several. Those that one Kasse reported alike count once. Only
-- Satzart 111 loses surplus days. The text does not say which of a Kasse's records lose them; we take those without the
-- last day first, and of these the shortest.
{{ config(materialized='in_scheiben') }}

with monatliche_meldungen as (
    select bestand_id, kalendertage from {{ ref('bestaende') }}
    where satzart = 'sa111'
),

saetze as (
    select *, count(*)::integer as zeilen
    from {{ ref('stammsaetze_fusioniert') }}
    where mehrere_saetze and rsa_fn.in_scheibe(person_id)
    group by all
),

bereinigt as (
    select
        saetze.*,
        -- F.0.c: the Kassen together report more days than the period has.
        sum(versichertentage) over (partition by bestand_id, person_id) - kalendertage as ueberzaehlig,
        -- Each Kasse loses them all, record by record, "bis zu einem Minimum von Null".
        sum(versichertentage) over (
            partition by bestand_id, person_id, kasse_id order by letzter_tag, versichertentage, saetze
        ) as tage_bis_hierher,
        greatest(least(versichertentage, tage_bis_hierher - ueberzaehlig), 0)::smallint as rest
    from saetze
    inner join monatliche_meldungen using (bestand_id)
)

-- S.1.b: the days as reported
select *, tage_krankengeld > 0 as mit_anspruch, false as gekuerzt
from saetze
anti join monatliche_meldungen using (bestand_id)
union all
-- F.0.c: days with Krankengeld entitlement or DMP cannot exceed the rest. F.0.a: the entitlement itself stays.
select
    * exclude (ueberzaehlig, tage_bis_hierher, rest) replace (
        rest as versichertentage, least(tage_krankengeld, rest) as tage_krankengeld, least(tage_dmp, rest) as tage_dmp
    ),
    bereinigt.tage_krankengeld > 0 as mit_anspruch,
    rest < greatest(bereinigt.versichertentage, bereinigt.tage_krankengeld, bereinigt.tage_dmp) as gekuerzt
from bereinigt
