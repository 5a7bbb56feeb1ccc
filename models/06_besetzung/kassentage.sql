-- VB F.0.b, S.1.b, S.1.d: insured days (those in an AGG or AusAGG), the days in some other kinds of group, and `menge`,
-- the insured heads or days by which the Lauf pays.
select
    kassen.lauf,
    kassen.betriebsnummer,
    coalesce(sum(mengen.versichertentage) filter (arten.teilt_auf), 0)::bigint as tage,
    coalesce(sum(mengen.menge) filter (arten.teilt_auf), 0)::bigint as menge,
    coalesce(sum(mengen.versichertentage) filter (mengen.art = 'ausagg'), 0)::bigint as tage_ausland,
    coalesce(sum(mengen.versichertentage) filter (mengen.art = 'blg'), 0)::bigint as tage_blg,
    coalesce(sum(mengen.versichertentage) filter (mengen.art = 'dmp'), 0)::bigint as tage_dmp
from {{ ref('kassen') }} as kassen
semi join {{ ref('laeufe_besetzung') }} as laeufe on kassen.lauf = laeufe.lauf
left join {{ ref('mengen') }} as mengen on kassen.lauf = mengen.lauf and kassen.betriebsnummer = mengen.betriebsnummer
left join {{ ref('gruppenarten') }} as arten on mengen.art = arten.art
group by all
