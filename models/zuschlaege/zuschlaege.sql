-- VB R.5.d.ii, R.6.c, T.6.e: the final Zu- und Abschläge per day, computed or given. One row per Lauf and group.
select lauf, risikogruppe, regressionskoeffizient, gewichtungsfaktor, zu_abschlag_je_tag
from {{ ref('zuschlaege_je_rechnung') }}
where rechnung = 'endgueltig'
union all by name
select lauf, risikogruppe, zu_abschlag_je_tag from {{ ref('blg_wirkung') }}
union all by name
select * from {{ ref('gegebene_zuschlaege') }}
