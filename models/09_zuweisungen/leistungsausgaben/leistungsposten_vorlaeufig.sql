-- VB T.1.a-d, T.6.f, FL 2.6.1, 2.6.3, § 18 Abs. 1 RSAV, § 269 Abs. 2 SGB V: the items for standardised spending and the
-- BAS-Korrekturen, before the Korrekturfaktoren.
with kassen as (
    select
        lauf,
        betriebsnummer,
        kj1.tage,
        pauschalen.grundpauschale_je_tag,
        regel.krankengeld_ist_anteil,
        (kj1.krankengeld - kj1.krankengeld_voll)::decimal(28, 12) as krankengeld_anteilig,
        kj1.krankengeld_voll::decimal(28, 12) as krankengeld_voll,
        kj1.bas_korrektur_laokg::decimal(28, 12) as bas_korrektur_laokg,
        kj1.bas_korrektur_krankengeld::decimal(28, 12) as bas_korrektur_krankengeld
    from {{ ref('zahlungsgrundlagen') }} as kj1
    inner join {{ ref('pauschalen') }} as pauschalen using (lauf)
    cross join {{ ref('regel') }} as regel
),

gruppen as (
    select gruppen.*, arten.bereich, arten.position, arten.quelle, kassen.krankengeld_ist_anteil
    from {{ ref('gruppenposten') }} as gruppen
    inner join {{ ref('gruppenarten') }} as arten using (art)
    inner join kassen using (lauf, betriebsnummer)
),

posten as (
    -- T.1.a: the days times the Grundpauschale
    select
        lauf, betriebsnummer, 'laokg' as bereich, 'grundpauschale' as position,
        'grundpauschale' as schluessel, [] as argumente,
        tage as menge, 'days' as einheit, grundpauschale_je_tag as satz, 1 as faktor, 'VB T.1.a' as quelle
    from kassen
    union all
    -- T.1.a, T.6.f: the days in each Risikomerkmal, AusAGG and BLG times its Zu- or Abschlag
    select
        lauf, betriebsnummer, bereich, position, 'gruppe', [risikogruppe],
        menge, einheit, satz, 1, quelle
    from gruppen
    where bereich = 'laokg'
    union all
    -- T.1.b: the BAS-Korrekturen, if any Kasse has one
    select
        lauf, betriebsnummer, 'laokg', 'bas_korrektur_laokg', 'gegebener_betrag', [],
        bas_korrektur_laokg, 'EUR', 1, 1, 'VB T.1.b'
    from kassen
    qualify bool_or(bas_korrektur_laokg != 0) over (partition by lauf)
    union all
    -- T.1.c: half of the standardised Krankengeld
    select
        lauf, betriebsnummer, bereich, position, 'gruppe', [risikogruppe],
        menge, einheit, satz, 1 - krankengeld_ist_anteil, quelle
    from gruppen
    where bereich = 'krankengeld'
    union all
    -- T.1.c: half of the Kasse's own Krankengeld under § 44 SGB V
    select
        lauf, betriebsnummer, 'krankengeld', 'krankengeld', 'krankengeld_anteilig', [],
        krankengeld_anteilig, 'EUR', krankengeld_ist_anteil, 1, 'VB T.1.c'
    from kassen
    union all
    -- T.1.c: all of its own Krankengeld under § 45 SGB V
    select
        lauf, betriebsnummer, 'krankengeld', 'krankengeld', 'krankengeld_voll', [],
        krankengeld_voll, 'EUR', 1, 1, '§ 269 Abs. 2 SGB V'
    from kassen
    union all
    -- T.1.d: the BAS-Korrekturen, if any Kasse has one
    select
        lauf, betriebsnummer, 'krankengeld', 'bas_korrektur_krankengeld', 'gegebener_betrag', [],
        bas_korrektur_krankengeld, 'EUR', 1, 1, 'VB T.1.d'
    from kassen
    qualify bool_or(bas_korrektur_krankengeld != 0) over (partition by lauf)
)

select *, rsa_fn.produkt(menge, satz, faktor) as betrag from posten
