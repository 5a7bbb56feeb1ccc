-- VB F.2.c, F.3-F.5, H.2.c, H.3-H.5, L.5: the items of a Grundlagenbescheid's rates, before the Angleichung of
-- Verwaltung and of Satzungs- und Ermessensleistungen.
-- F.2.c: the Kasse's sums, divided by its insured
with grundpauschale as (
    select
        lauf, betriebsnummer, 'risikoadjustierte_grundpauschale' as position, positionen.position as posten,
        positionen.betrag as menge, 'EUR' as einheit, 1 as satz, tage.menge as teiler, null as angleichung
    from {{ ref('bescheidpositionen') }} as positionen
    inner join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
),

je_kasse as (
    select lauf, betriebsnummer, rsa_fn.je_versicherten(menge, teiler) as risikoadjustierte_grundpauschale
    from grundpauschale
    group by lauf, betriebsnummer
),

kassen as (
    select je_kasse.*, bescheid.werte, bescheid.einheit as je
    from je_kasse
    inner join {{ ref('bescheidwerte') }} as bescheid using (lauf)
),

posten as (
    select * from grundpauschale
    union all
    -- F.3: the Verwaltung per insured
    select
        lauf, betriebsnummer, 'grundzuweisung_verwaltung', 'verwaltung' || je as name,
        1, '', rsa_fn.noetig(werte, name), 1, 'verwaltung'
    from kassen
    union all
    -- F.3: the risikoadjustierte Grundpauschale times the Verwaltung per euro
    select
        lauf, betriebsnummer, 'grundzuweisung_verwaltung', 'risikoadjustierte Grundpauschale',
        risikoadjustierte_grundpauschale, 'EUR', rsa_fn.noetig(werte, 'verwaltung_je_euro'), 1, 'verwaltung'
    from kassen
    union all
    -- F.4: the Satzungs- und Ermessensleistungen per insured
    select
        lauf, betriebsnummer, 'grundzuweisung_satzung_ermessen', 'satzung_ermessen' || je as name,
        1, '', rsa_fn.noetig(werte, name), 1, 'satzung_ermessen'
    from kassen
    union all
    -- L.5: the DMP-Programmkostenpauschale
    select
        lauf, betriebsnummer, 'grundzuweisung_dmp', 'dmp_pauschale' || je as name,
        1, '', rsa_fn.noetig(werte, name), 1, null
    from kassen
    union all
    -- F.5: the amount per member
    select
        lauf, betriebsnummer, 'veraenderung_je_mitglied', 'anpassung_je_mitglied' as name,
        1, '', rsa_fn.noetig(werte, name), 1, null
    from kassen
)

select *, 'VB F.2-F.5, H.2-H.5' as quelle from posten
