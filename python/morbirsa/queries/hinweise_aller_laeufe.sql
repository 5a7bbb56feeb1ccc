select string_agg(lauf, ', ' order by lauf) as laeufe, * exclude (lauf) from hinweise
group by all
order by hinweis
