-- VB C.5, D.3.b, Q.5, R.3.b: the sums of the Vollerhebung.
select
    laeufe.lauf,
    gruppen.risikogruppe as kagg,
    -- C.1, Q.1
    count(*) as versicherte,
    -- C.5.a, Q.5.a
    count_if(personen.in_regression) as versicherte_laokg,
    sum(if(personen.in_regression, personen.versichertentage, 0)) as tage_laokg,
    sum(if(personen.in_regression, personen.laokg, 0)) as laokg,
    -- C.5.b, Q.5.b: all insured and all their days, with or without entitlement
    count_if(personen.in_krankengeld) as versicherte_krankengeld,
    sum(if(personen.in_krankengeld, personen.versichertentage, 0)) as tage_krankengeld,
    sum(if(personen.in_krankengeld, personen.krankengeld, 0)) as krankengeld,
    -- D.3.a, D.3.b, R.3.a, R.3.b: those with a day of entitlement
    sum(if(personen.in_krankengeld, personen.tage_krankengeld, 0)) as tage_mit_anspruch,
    sum(if(personen.in_krankengeld and personen.tage_krankengeld > 0, personen.krankengeld, 0))
        as krankengeld_mit_anspruch
from {{ ref('vollerhebung') }} as personen
inner join {{ ref('laeufe_gewichte') }} as laeufe on personen.lauf_id = laeufe.lauf_id
inner join {{ ref('gruppen') }} as gruppen on personen.kagg_id = gruppen.gruppe_id
group by all
