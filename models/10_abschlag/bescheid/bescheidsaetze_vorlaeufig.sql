-- VB F.2.c, F.3-F.5, H.2.c, H.3-H.5: each Kasse's rates per insured and month, or per day, as the sums of their items
-- before the Angleichung of Verwaltung and of Satzungs- und Ermessensleistungen. The Verwaltung keeps 16 decimals until
-- its factor is applied. Its two items add up alike in either order.
with posten as (select * from {{ ref('satzposten_vorlaeufig') }}),

grundpauschale as (
    select lauf, betriebsnummer, max(teiler) as menge, rsa_fn.je_versicherten(posten.menge, teiler) as grundpauschale
    from posten
    where position = 'risikoadjustierte_grundpauschale'
    group by lauf, betriebsnummer
),

uebrige as (
    select
        lauf,
        betriebsnummer,
        (sum(menge * satz::double) filter (position = 'grundzuweisung_verwaltung'))::decimal(28, 16) as verwaltung,
        rsa_fn.bekanntgabe(sum(menge * satz) filter (position = 'grundzuweisung_satzung_ermessen')) as satzung_ermessen,
        rsa_fn.bekanntgabe(sum(menge * satz) filter (position = 'grundzuweisung_dmp')) as dmp,
        rsa_fn.bekanntgabe(sum(menge * satz) filter (position = 'veraenderung_je_mitglied')) as je_mitglied
    from posten
    group by all
)

select * from grundpauschale
inner join uebrige using (lauf, betriebsnummer)
