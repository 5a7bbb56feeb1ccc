-- VB T.2-T.5, § 13 Abs. 2, § 18 Abs. 2 RSAV: the items for Verwaltung, Satzungs- und Ermessensleistungen, DMP and
-- members, before the factors of a correction.
with leistungen as (
    select lauf, betriebsnummer, rsa_fn.zwischenbetrag(sum(betrag)) as leistungen from {{ ref('leistungsausgaben') }}
    group by all
),

kassen as (
    select
        lauf, betriebsnummer, werte.knappschaft, werte.mitglieder, werte.tage, werte.tage_dmp, leistungen.leistungen,
        jahressaetze.saetze, pauschalen.dmp_pauschale_je_tag
    from {{ ref('zahlungsgrundlagen') }} as werte
    inner join leistungen using (lauf, betriebsnummer)
    inner join {{ ref('jahressaetze') }} as jahressaetze using (lauf)
    inner join {{ ref('pauschalen') }} as pauschalen using (lauf)
),

posten as (
    -- T.2: the days times P.2.b. A Knappschaft has a rate of its own (§ 13 Abs. 2).
    select
        lauf, betriebsnummer, 'verwaltung' as position, 'verwaltung_je_tag' as teil, 'verwaltung_je_tag' as schluessel,
        tage as menge, 'days' as einheit,
        rsa_fn.noetig(saetze, if(knappschaft, 'verwaltung_je_tag_knappschaft', 'verwaltung_je_tag')) as satz,
        'VB T.2' as quelle
    from kassen
    union all
    -- T.2: the Zuweisungen for spending times P.2.c. A Knappschaft gets none (§ 13 Abs. 2).
    select
        lauf, betriebsnummer, 'verwaltung', 'verwaltung_je_euro', 'verwaltung_je_euro',
        if(knappschaft, null, leistungen), 'EUR',
        if(knappschaft, null, rsa_fn.noetig(saetze, 'verwaltung_je_euro')), 'VB T.2'
    from kassen
    union all
    -- T.3: the days times P.3.a
    select
        lauf, betriebsnummer, 'satzung_ermessen', 'satzung_ermessen', 'satzung_ermessen',
        tage, 'days', rsa_fn.noetig(saetze, 'satzung_ermessen_je_tag'), 'VB T.3'
    from kassen
    union all
    -- T.4: the days in a DMP times the Programmkostenpauschale
    select
        lauf, betriebsnummer, 'dmp', null, 'dmp',
        tage_dmp, 'days', dmp_pauschale_je_tag, 'VB T.4'
    from kassen
    union all
    -- T.5: the members times P.5
    select
        lauf, betriebsnummer, 'mitglieder', null, 'mitglieder',
        mitglieder, 'members', rsa_fn.noetig(saetze, 'anpassung_je_mitglied'), 'VB T.5'
    from kassen
)

select *, []::text[] as argumente, rsa_fn.zwischenbetrag(rsa_fn.produkt(menge, satz, 1)) as betrag from posten
