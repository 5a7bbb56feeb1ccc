-- VB T.6.e: the Zu- und Abschläge of the BLG alone, as input for a run with given weights.
select lauf, risikogruppe, zu_abschlag_je_tag from {{ ref('zuschlaege') }}
where risikogruppe like 'BLG%'
