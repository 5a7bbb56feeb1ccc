-- VB L.1-L.6, M.2.a-c, N.2.a, N.3.a-c, O.2.a: the items of a period, before the Anpassungsfaktoren.
with kassen as (select *, if(nach_tagen, 'days', 'heads') as einheit from {{ ref('zeitraum_mengen') }}),

posten as (
    -- L.2, M.2.a: the insured times the risikoadjustierte Grundpauschale
    select
        zeitraum_id, betriebsnummer, 'leistungsausgaben' as position,
        versicherte as menge, einheit, risikoadjustierte_grundpauschale as satz
    from kassen
    union all
    -- L.3, M.2.a: the insured times the Grundzuweisung for Verwaltung
    select zeitraum_id, betriebsnummer, 'verwaltung', versicherte, einheit, grundzuweisung_verwaltung
    from kassen
    union all
    -- L.4, M.2.a: the insured times the Grundzuweisung for Satzungs- und Ermessensleistungen
    select zeitraum_id, betriebsnummer, 'satzung_ermessen', versicherte, einheit, grundzuweisung_satzung_ermessen
    from kassen
    union all
    -- L.5, M.2.b: those enrolled in a DMP times its Grundzuweisung
    select zeitraum_id, betriebsnummer, 'dmp', dmp_versicherte, einheit, grundzuweisung_dmp
    from kassen
    union all
    -- L.6, M.2.c: the members times the amount per member
    select zeitraum_id, betriebsnummer, 'mitglieder', mitglieder, 'members', veraenderung_je_mitglied
    from kassen
)

select *, menge * satz as betrag from posten
