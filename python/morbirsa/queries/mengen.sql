with summen as (
    select * exclude (lauf, pseudonym, menge), sum(menge) as menge from erklaerung_mengen
    where lauf = $lauf
    group by all
)

select * exclude (folge) from summen
order by betriebsnummer, folge, posten
