-- VB R.1.c, R.2.d, R.3.e: the final Gewichtungsfaktoren.
select lauf, risikogruppe, gewichtungsfaktor from {{ ref('gewichte') }}
where rechnung = 'endgueltig'
