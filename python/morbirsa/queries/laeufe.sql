select * exclude (rang) from erklaerung_laeufe
order by rang
