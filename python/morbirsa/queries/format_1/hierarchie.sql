-- FL 1.4: the HMG found for the person in the slice, each with those that displace it.
select
    gruppen.risikogruppe as hmg,
    coalesce(list(dominant.risikogruppe order by dominant.risikogruppe) filter (dominant.gruppe_id is not null), [])
        as verdraengt_durch
from hmg_hierarchie
inner join gruppen on hmg_hierarchie.hmg_id = gruppen.gruppe_id
left join gruppen as dominant on hmg_hierarchie.verdraengt_durch = dominant.gruppe_id
where hmg_hierarchie.bestand_id = $vorjahr_id
group by all
order by hmg
