-- VB S.1.b, S.1.d: insured days (those in an AGG or AusAGG) and the days in some other kinds of group.
-- One row per Lauf and merged Kasse.
select
    kassen.lauf,
    kassen.betriebsnummer,
    coalesce(sum(besetzung.versichertentage) filter (gruppen.art in ('agg', 'ausagg')), 0)::bigint as tage,
    coalesce(sum(besetzung.versichertentage) filter (gruppen.art = 'ausagg'), 0)::bigint as tage_ausland,
    coalesce(sum(besetzung.versichertentage) filter (gruppen.art = 'blg'), 0)::bigint as tage_blg,
    coalesce(sum(besetzung.versichertentage) filter (gruppen.art = 'dmp'), 0)::bigint as tage_dmp
from {{ ref('kassen') }} as kassen
left join {{ ref('besetzung') }} as besetzung
    on kassen.lauf = besetzung.lauf and kassen.betriebsnummer = besetzung.betriebsnummer
left join {{ ref('gruppen') }} as gruppen on besetzung.risikogruppe = gruppen.risikogruppe
group by all
