-- § 22 Abs. 2-4 RSAV: the members for whom the Einkommensausgleich is paid. Each counts at the Kasse whose
-- Zusatzbeitragssatz held in the month, so those that a successor reports for others are shared out by the KM1.
with gemeldet as (select * from {{ ref('mitglieder_gemeldet') }}),

geteilt as (
    select
        lauf, art, monat, gemeldet_unter, min(schluesselmonat) as schluesselmonat,
        list_append(list(betriebsnummer), gemeldet_unter) as kassen
    from {{ ref('mitgemeldete_kassen') }} as vorgaenger
    where vorgaenger.schluesselmonat is not null
    group by lauf, art, monat, gemeldet_unter
),

schluessel as (
    select gemeldet.*, stand.betriebsnummer as kasse_im_monat, sum(km1.mitglieder) as km1
    from gemeldet
    inner join geteilt using (lauf, art, monat, gemeldet_unter)
    inner join {{ ref('fusionsstaende') }} as stand
        on stand.fusionsstand = make_date(gemeldet.jahr, gemeldet.monat, 1) and stand.betriebsnummer in geteilt.kassen
    inner join {{ ref('monatsstatistik') }} as km1
        on stand.gemeldet = km1.betriebsnummer and geteilt.schluesselmonat = km1.monat and km1.mitglieder > 0
    group by all
),

-- Running sums are rounded, so that the whole members add up to those reported.
anteile as (
    select
        *,
        sum(km1) over (meldung order by kasse_im_monat) as km1_bis_hierher,
        sum(km1) over meldung as km1_aller,
        round(mitglieder * km1_bis_hierher / km1_aller) - round(mitglieder * (km1_bis_hierher - km1) / km1_aller)
            as anteil
    from schluessel
    window meldung as (partition by lauf, art, monat, gemeldet_unter)
),

je_kasse as (
    select lauf, jahr, folge, art, monat, kasse_im_monat, anteil::bigint as mitglieder from anteile
    union all
    select lauf, jahr, folge, art, monat, gemeldet_unter, mitglieder
    from gemeldet
    anti join geteilt using (lauf, art, monat, gemeldet_unter)
),

-- A Kasse that an earlier Lauf paid for the month stays in every later one, so that its amount is taken back.
mit_frueheren as (
    select * from je_kasse
    union all
    select spaeter.lauf, spaeter.jahr, spaeter.folge, spaeter.art, spaeter.monat, frueher.kasse_im_monat, 0
    from je_kasse as spaeter
    inner join je_kasse as frueher on spaeter.monat = frueher.monat and spaeter.folge > frueher.folge
)

select lauf, jahr, folge, art, monat, kasse_im_monat, sum(mitglieder)::bigint as mitglieder
from mit_frueheren
group by all
