-- VB F.2.c, F.3-F.5, H.2.c, H.3-H.5, L.5: the items of a Grundlagenbescheid's rates, before the Angleichung of
-- Verwaltung and of Satzungs- und Ermessensleistungen.
-- F.2.c: the Kasse's sums, divided by its insured
with grundpauschale as (
    select
        lauf, betriebsnummer, 'risikoadjustierte_grundpauschale' as position,
        'wert' as schluessel, [positionen.position] as argumente,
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

-- F.3-F.5, L.5: the key figures that are paid as they stand
kenngroessen as (
    -- F.3: the Verwaltung per insured
    select *, 'grundzuweisung_verwaltung' as position, 'verwaltung' || je as name, 'verwaltung' as angleichung
    from kassen
    union all
    -- F.4: the Satzungs- und Ermessensleistungen per insured
    select *, 'grundzuweisung_satzung_ermessen', 'satzung_ermessen' || je, 'satzung_ermessen' from kassen
    union all
    -- L.5: the DMP-Programmkostenpauschale
    select *, 'grundzuweisung_dmp', 'dmp_pauschale' || je, null from kassen
    union all
    -- F.5: the amount per member
    select *, 'veraenderung_je_mitglied', 'anpassung_je_mitglied', null from kassen
),

posten as (
    select * from grundpauschale
    union all
    select
        lauf, betriebsnummer, position, 'wert' as schluessel, [name],
        1, '', rsa_fn.noetig(werte, name), 1, angleichung
    from kenngroessen
    union all
    -- F.3: the risikoadjustierte Grundpauschale times the Verwaltung per euro
    select
        lauf, betriebsnummer, 'grundzuweisung_verwaltung', 'risikoadjustierte_grundpauschale' as schluessel, [],
        risikoadjustierte_grundpauschale, 'EUR', rsa_fn.noetig(werte, 'verwaltung_je_euro'), 1, 'verwaltung'
    from kassen
)

select *, 'VB F.2-F.5, H.2-H.5' as quelle from posten
