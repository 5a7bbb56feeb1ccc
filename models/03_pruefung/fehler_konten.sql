-- § 4 RSAV: faults in a KJ1 that is given by account.
with konten as (
    select * from {{ ref('konten_gebucht') }}
    where berichtsjahr is not null
),

zuordnung as (select * from {{ ref('kontenplan') }}),

positionen as (
    select unnest([
        'leistungsausgaben', 'krankengeld_44', 'krankengeld_45', 'nicht_morbiditaet', 'ausland', 'verwaltung',
        'satzung_ermessen'
    ]) as position
),

zu_grob as (
    select konten.*
    from konten
    semi join zuordnung
        on
            starts_with(zuordnung.konto, konten.konto) and konten.konto != zuordnung.konto
            and konten.berichtsjahr between zuordnung.von and zuordnung.bis
)

select
    rsa_fn.luecke(
        'kontenzuordnung', format('kontenzuordnung maps no account of spending to {} for {}.', position, berichtsjahr),
        ['kontenzuordnung.position', 'kontenzuordnung.abzug']
    ) as fehler
from (select distinct konten.berichtsjahr from konten) as jahre
cross join positionen
anti join zuordnung
    on positionen.position = zuordnung.position and berichtsjahr between von and bis and not zuordnung.abzug
union
select
    rsa_fn.falscher_wert(
        'kj1_konten', 'konto', konto, format('kontenzuordnung has no row for the account {}.', konto),
        ['kontenzuordnung', 'kontenzuordnung.position']
    )
from konten
anti join zu_grob using (berichtsjahr, konto)
where position is null
union
select
    rsa_fn.falsche_zeile(
        'kj1_konten', 'betrag', struct_pack(berichtsjahr, betriebsnummer, konto),
        format('the account {} is deducted, so it must not be negative.', konto), ['kontenzuordnung.abzug']
    )
from konten
where abzug and betrag < 0
union
select
    rsa_fn.falsche_zeile(
        'kj1_konten', 'konto', struct_pack(berichtsjahr, konto),
        format('the account {} is too coarse, as its parts are mapped one by one.', konto)
    )
from zu_grob
union
select
    rsa_fn.falsche_zeile(
        'kj1', 'betriebsnummer', struct_pack(berichtsjahr, betriebsnummer),
        format('kj1 and kj1_konten both hold {} of the Kasse {}.', berichtsjahr, betriebsnummer)
    )
from {{ eingabe('kj1') }}
semi join konten using (berichtsjahr, betriebsnummer)
union
select
    rsa_fn.falsche_zeile(
        'kj1_konten', 'konto', struct_pack(konten.berichtsjahr, konten.betriebsnummer, konten.konto),
        format('kj1_konten holds the account {} and its parts, which would count twice.', konten.konto)
    )
from konten
semi join konten as teile
    on
        konten.berichtsjahr = teile.berichtsjahr and konten.betriebsnummer = teile.betriebsnummer
        and starts_with(teile.konto, konten.konto) and konten.konto != teile.konto
