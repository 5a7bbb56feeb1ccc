-- VB Q.5, R.3.b: the sums of the Vollerhebung.
select
    laeufe.lauf,
    gruppen.risikogruppe as kagg,
    count(*) as versicherte,
    count_if(personen.in_regression) as versicherte_laokg,
    sum(if(personen.in_regression, personen.versichertentage, 0)) as tage_laokg,
    sum(if(personen.in_regression, personen.laokg, 0)) as laokg,
    -- y'Wy for the standard errors, summed as an integer so that it does not depend on the order
    sum(if(personen.in_regression, personen.laokg::double ^ 2 / personen.versichertentage * 100, 0)::bigint)
        as quadratsumme_mal_100,
    count_if(personen.in_krankengeld) as versicherte_krankengeld,
    sum(if(personen.in_krankengeld, personen.versichertentage, 0)) as tage_krankengeld,
    sum(if(personen.in_krankengeld, personen.krankengeld, 0)) as krankengeld,
    sum(if(personen.in_krankengeld, personen.tage_krankengeld, 0)) as tage_mit_anspruch,
    sum(if(personen.in_krankengeld and personen.tage_krankengeld > 0, personen.krankengeld, 0))
        as krankengeld_mit_anspruch
from {{ ref('vollerhebung') }} as personen
inner join {{ ref('laeufe') }} as laeufe on personen.lauf_id = laeufe.lauf_id
inner join {{ ref('gruppen') }} as gruppen on personen.kagg_id = gruppen.gruppe_id
group by all
