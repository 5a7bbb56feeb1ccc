select hinweis from hinweise
where lauf = $lauf
order by hinweis
