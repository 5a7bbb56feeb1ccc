-- VB R.1.b, D.1.b: how well the final regression fits its own population.
select
    laeufe.lauf,
    sum(zellen.versicherte)::bigint as versicherte,
    sum(zellen.versichertentage)::bigint as versichertentage,
    (1 - sum(zellen.fehlerquadrat_mal_100) / nullif(sum(zellen.abweichungsquadrat_mal_100), 0))::decimal(18, 6) as r2,
    (1 - sum(zellen.fehler_mikro) / nullif(sum(zellen.abweichung_mikro), 0))::decimal(18, 6) as cpm,
    rsa_fn.auf_cent(sum(zellen.fehler_mikro) / 1e6 / sum(zellen.versichertentage) * rsa_fn.kalendertage(laeufe.berichtsjahr)) as mape
from {{ ref('guete_zellen') }} as zellen
inner join {{ ref('laeufe') }} as laeufe on zellen.lauf_id = laeufe.lauf_id
group by laeufe.lauf, laeufe.berichtsjahr
