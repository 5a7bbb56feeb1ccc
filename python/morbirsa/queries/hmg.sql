select hmg from hmg_zuordnung
where lauf = $lauf and pseudonym = $pseudonym
order by hmg
