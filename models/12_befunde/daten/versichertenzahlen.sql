-- § 7 Abs. 6 RSAV, VB S.1: how many insured a Lauf has, and whether their year is whole. In a whole year nine in ten
-- are insured throughout.
select
    laeufe.lauf,
    count_if(versicherte.versichertentage > 0) as mit_tagen,
    count_if(not versicherte.mit_vorjahr and versicherte.lebensalter > 0) as ohne_vorjahr,
    count_if(versicherte.versichertentage >= 365) as ganzjaehrig,
    round(sum(versicherte.versichertentage) / nullif(mit_tagen, 0))::integer as mittlere_tage,
    laeufe.zeitraum = 'GJ' and mit_tagen >= 100 and ganzjaehrig < mit_tagen / 4 as unvollstaendig
from {{ ref('versicherte') }} as versicherte
inner join {{ ref('laeufe') }} as laeufe using (lauf_id)
group by laeufe.lauf, laeufe.zeitraum
