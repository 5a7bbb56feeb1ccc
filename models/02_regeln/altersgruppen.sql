-- FL 1.5, 1.6, 1.8, 1.9, ÄB II, § 27 RSAV: the groups that follow from age and sex. `treffer` counts the AGG, AusAGG,
-- KAGG and KEG of both kinds that fit: five, or four beside WLG, unless the rules overlap or leave a gap.
select
    jahre.lebensalter::smallint as lebensalter,
    geschlechter.geschlecht = 'M' as maennlich,
    max(gruppen.gruppe_id) filter (gruppen.art = 'agg') as agg_id,
    max(gruppen.gruppe_id) filter (gruppen.art = 'ausagg') as ausagg_id,
    max(gruppen.gruppe_id) filter (gruppen.art = 'kagg') as kagg_id,
    max(gruppen.gruppe_id) filter (gruppen.art = 'keg' and gruppen.merkmal = '13') as keg_13_id,
    max(gruppen.gruppe_id) filter (gruppen.art = 'keg' and gruppen.merkmal = '53') as keg_53_id,
    max(gruppen.gruppe_id) filter (gruppen.art = 'emg') as emg_id,
    max(gruppen.gruppe_id) filter (gruppen.art = 'kemg') as kemg_id,
    count(*) filter (gruppen.art in ('agg', 'ausagg', 'kagg', 'keg')) as treffer
from range(131) as jahre (lebensalter)
cross join (values ('W'), ('M')) as geschlechter (geschlecht)
left join {{ ref('gruppen') }} as gruppen
    on
        jahre.lebensalter between coalesce(gruppen.alter_von, 0) and coalesce(gruppen.alter_bis, 130)
        and coalesce(gruppen.geschlecht, geschlechter.geschlecht) = geschlechter.geschlecht
group by all
