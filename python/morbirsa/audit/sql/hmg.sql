-- VB R.4.a: a person's final HMG.
select hmg from hmg_zuordnung
where lauf = $lauf and pseudonym = $pseudonym
order by hmg
