-- VB T.6.b-e, FL 2.6.2: what the RGG change in each Land, and the Zu- oder Abschlag that takes back a share of it.
select * exclude (rechnung) from {{ ref('blg_je_rechnung') }}
where rechnung = 'endgueltig'
