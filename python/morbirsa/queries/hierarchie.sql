select distinct hmg, verdraengt_durch from erklaerung_dxg
where vorjahr_id = $vorjahr_id and verdraengt_durch is not null
order by hmg
