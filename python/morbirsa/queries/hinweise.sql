select * exclude (lauf) from hinweise
where lauf = $lauf
order by hinweis
