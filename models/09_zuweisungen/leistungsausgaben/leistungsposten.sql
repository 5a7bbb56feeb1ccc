-- VB T.1, T.6, IX, § 14 RSAV: all items for spending. A Korrekturfaktor is a position of its own, so that the others
-- stay as quantity times the announced rate.
{{ config(materialized='view') }}

-- T.1.b, T.1.d, IX: what a Korrekturfaktor other than 1 adds
with korrekturen as (
    select
        lauf, betriebsnummer, 'korrekturfaktor_' || bereich as position,
        'vor_korrekturfaktor' as schluessel, [] as argumente,
        vorlaeufig.betrag as menge, 'EUR' as einheit, faktoren.faktor - 1 as satz, 1 as faktor,
        'VB T.1.b, T.1.d, IX' as quelle
    from {{ ref('leistungsausgaben_vorlaeufig') }} as vorlaeufig
    inner join {{ ref('korrekturfaktoren') }} as faktoren using (lauf, bereich)
    where faktoren.faktor != 1
)

select * exclude (bereich) from {{ ref('leistungsposten_vorlaeufig') }}
union all by name
select *, rsa_fn.produkt(menge, satz, faktor) as betrag from korrekturen
union all by name
select * from {{ ref('risikopoolposten') }}
