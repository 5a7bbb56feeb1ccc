-- § 7 Abs. 4 and 6 RSAV: every row dropped, repaired or doubted. `warnung` marks what may make the results wrong; the
-- command line prints those.
select lauf, tabelle, grund, folge, anzahl, warnung, betriebsnummer from {{ ref('funde') }}
