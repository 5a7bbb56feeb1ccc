-- § 7 Abs. 6 RSAV, FL 1.1: what the input of a Kasse that works alone tends to lack. These warnings know their own
-- `betrag`.
with schaetzung as (
    select lauf, sum(betrag) as betrag, sum(mit_teil_des_vorjahres) as mit_teil
    from {{ ref('zugangsschaetzung') }}
    where anteil_gkv > 0 or amtlich
    group by all
),

laeufe as (
    select * from {{ ref('laeufe') }}
    inner join {{ ref('versichertenzahlen') }} using (lauf)
    left join schaetzung using (lauf)
),

kalibriert as (
    select * from {{ ref('zugangsschaetzung') }}
    where amtlich
),

-- Another period's days would be taken for those of joiners.
andere_tage as (
    select
        lauf, 'amtliche_tage' as tabelle, 'the days by age and sex differ by more than 1 % from the run''s' as grund,
        'used; they may be those of another year or Lauf' as folge, betriebsnummer as name
    from {{ ref('zugang_je_gruppe') }}
    inner join {{ ref('tagessaetze') }} as saetze using (lauf, risikogruppe)
    inner join {{ ref('kassentage') }} as kassentage using (lauf, betriebsnummer)
    where saetze.teilt_auf
    group by lauf, betriebsnummer, kassentage.tage
    having sum(abs(fehlende_tage)) > kassentage.tage / 100
    union all
    select
        lauf, 'amtliche_tage', 'occupied HMG that it does not list',
        'they keep their days and their estimate; list them with 0 if the Bescheid has none', risikogruppe
    from {{ ref('mengen') }}
    semi join kalibriert using (lauf, betriebsnummer)
    anti join {{ eingabe('amtliche_tage') }} using (risikogruppe)
    where art = 'hmg'
)

-- In the whole GKV they are new entrants.
select
    lauf, satzart as tabelle, 'insured, other than newborns, without a prior year' as grund,
    'no HMG, KEG or AusAGG' || coalesce(
        format('. A further {:,} have only part of it; zugangsschaetzung estimates what both lack', mit_teil::bigint),
        ''
    ) as folge,
    ohne_vorjahr as anzahl, zuschlaege_gegeben or (ist_ja and not zahlungen) as warnung, abs(betrag) as betrag
from laeufe
where gruppierung and vorjahr_meldung is not null
union all
select
    lauf, satzart, 'insured with only part of the prior year', 'zugangsschaetzung estimates what they lack', mit_teil,
    ohne_vorjahr = 0, abs(betrag)
from laeufe
union all
select
    lauf, satzart,
    format('the year {} is incomplete: its insured have {} days on average', berichtsjahr, mittlere_tage),
    'paid for these days only, so this is not the amount of a whole year', mit_tagen, true,
    (
        select abs(sum(zuweisungen.betrag)) from {{ ref('zuweisungen') }} as zuweisungen
        where zuweisungen.lauf = laeufe.lauf
    ) * (365 / mittlere_tage - 1)
from laeufe
where unvollstaendig
union all
select
    lauf, ausgaben, 'no spending per person, and no table risikopool',
    'zuweisungen is empty; only the amounts per group and Merkmal are computed', 1, true, null
from laeufe
where nur_gruppen and exists (select 1 from {{ ref('jahresrechnung') }})
union all by name
{{ als_warnungen('andere_tage') }}
