-- VB F.1.b-g, F.2.a-b, H.1.b-g, H.2.a-b: the items of a Grundlagenbescheid's sums, before the Angleichung.
with kassen as (
    select
        lauf,
        tage.betriebsnummer,
        tage.menge,
        if(bescheid.je_kopf, 'heads', 'days') as einheit,
        rsa_fn.noetig(bescheid.werte, 'grundpauschale' || bescheid.einheit) as grundpauschale
    from {{ ref('bescheidwerte') }} as bescheid
    inner join {{ ref('kassentage') }} as tage using (lauf)
    where tage.menge > 0
),

gruppen as (
    select gruppen.*, arten.position, arten.teilt_auf, kassen.grundpauschale
    from {{ ref('gruppenposten') }} as gruppen
    inner join {{ ref('gruppenarten') }} as arten using (art)
    inner join kassen using (lauf, betriebsnummer)
    where arten.mit_gewicht
),

posten as (
    -- F.2.a: the insured times the Grundpauschale
    select
        lauf, betriebsnummer, 'grundpauschale' as position, 'grundpauschale' as schluessel, [] as argumente,
        menge, einheit, grundpauschale as satz, false as anteil_grundpauschale
    from kassen
    union all
    -- F.2.a, F.2.b: the insured of each group times its Zu- or Abschlag
    select
        lauf, betriebsnummer, position, 'gruppe', [risikogruppe],
        menge, einheit, satz, false
    from gruppen
    union all
    -- F.2.a: the Grundpauschalen of those in an AGG or AusAGG, which its factor also applies to
    select
        lauf, betriebsnummer, position, 'angleichung_grundpauschale', [position],
        sum(menge)::bigint, einheit, grundpauschale, true
    from gruppen
    where teilt_auf
    group by all
)

select *, 'VB F.2, H.2' as quelle, rsa_fn.zwischenbetrag(rsa_fn.produkt(menge, satz, 1)) as betrag from posten
