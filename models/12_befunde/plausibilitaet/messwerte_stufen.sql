-- VB R.4, R.5, S.1, § 19 Abs. 3 RSAV: the days, weights and Zuschläge that are given and not computed.
with laeufe as (select * from {{ ref('laeufe') }}),

besetzung as (
    select
        mengen.*, arten.teilt_auf, arten.negativ_zulaessig, laeufe.berichtsjahr, laeufe.zeitraum,
        laeufe.besetzung_gegeben, laeufe.gewichte_gegeben, laeufe.zuschlaege_gegeben, laeufe.ist_ja
    from {{ ref('mengen') }} as mengen
    inner join laeufe using (lauf)
    inner join {{ ref('gruppenarten') }} as arten using (art)
),

tage_je_art as (
    select lauf, betriebsnummer, art, sum(versichertentage) as tage from besetzung
    group by all
),

je_gruppe as (
    select lauf, risikogruppe, sum(versichertentage) as tage from besetzung
    group by all
),

gegebene_arten as (
    select distinct lauf, art from besetzung
    where besetzung_gegeben
),

alle_tage as (
    select lauf, sum(tage) as tage from {{ ref('kassentage') }}
    group by lauf
),

gegebene_tage as (
    select
        lauf, 'besetzung' as tabelle, betriebsnummer,
        unnest(rsa_fn.messwert('besetzung_' || art, coalesce(tage_je_art.tage, 0), kassen.tage))
    from {{ ref('kassentage') }} as kassen
    inner join gegebene_arten using (lauf)
    left join tage_je_art using (lauf, betriebsnummer, art)
    union all
    select
        lauf, 'besetzung', betriebsnummer,
        unnest(rsa_fn.messwert(
            'besetzung_tage', sum(versichertentage / rsa_fn.tage_im_zeitraum(berichtsjahr, zeitraum)), sum(versicherte)
        ))
    from besetzung
    where besetzung_gegeben and teilt_auf
    group by lauf, betriebsnummer
),

-- What the given weights and Zuschläge come to per insured day
gegebene_saetze as (
    select
        lauf,
        case when art = 'blg' then 'blg_zuschlaege' when zuschlaege_gegeben then 'zuschlaege' end as tabelle,
        'zuschlaege_' || art as pruefung,
        sum(versichertentage * if(negativ_zulaessig, abs(zu_abschlag_je_tag), zu_abschlag_je_tag)) as summe
    from besetzung
    inner join {{ ref('gegebene_zuschlaege') }} using (lauf, risikogruppe)
    group by all
    union all
    select
        lauf, 'gewichtungsfaktoren', 'gewichte_' || art,
        sum(versichertentage * if(negativ_zulaessig, abs(gewichtungsfaktor), gewichtungsfaktor))
    from besetzung
    inner join {{ ref('zuschlaege') }} using (lauf, risikogruppe)
    where gewichte_gegeben and not zuschlaege_gegeben and ist_ja
    group by all
),

-- FL 2.6.2.5: the BLG take back a share of what the RGG bring, so a Kasse that gains by the one loses by the other.
regional as (
    select
        lauf, art, betriebsnummer, tage, sum(versichertentage * zu_abschlag_je_tag) as summe,
        summe - tage * sum(summe) over (partition by lauf, art) / sum(tage) over (partition by lauf, art) as vorteil
    from besetzung
    inner join {{ ref('zuschlaege') }} using (lauf, risikogruppe)
    inner join {{ ref('kassentage') }} using (lauf, betriebsnummer)
    where art in ('rgg', 'blg') and (gewichte_gegeben or zuschlaege_gegeben)
    group by lauf, art, betriebsnummer, tage
)

select * from gegebene_tage
union all by name
select
    blg.lauf, 'blg_zuschlaege' as tabelle,
    unnest(rsa_fn.messwert('blg_gegen_rgg', round(-sum(blg.vorteil * sign(rgg.vorteil)), 2), sum(blg.tage)))
from regional as blg
inner join regional as rgg using (lauf, betriebsnummer)
where blg.art = 'blg' and rgg.art = 'rgg'
group by blg.lauf
union all by name
select lauf, coalesce(tabelle, 'zuschlaege') as tabelle, unnest(rsa_fn.messwert(pruefung, summe, tage))
from gegebene_saetze
inner join alle_tage using (lauf)
union all by name
select
    lauf, 'zuschlaege' as tabelle,
    unnest(rsa_fn.messwert('zuschlaege_je_monat', sum(abs(zu_abschlag_je_monat)), sum(abs(zu_abschlag_je_tag))))
from {{ ref('gegebene_zuschlaege') }}
where zu_abschlag_je_monat is not null
group by lauf
union all by name
select
    laeufe.lauf, 'hmg_basis' as tabelle,
    unnest(rsa_fn.messwert('hmg_basis', sum(basis.versichertentage), sum(je_gruppe.tage)))
from {{ ref('laeufe_gewichte') }} as laeufe
cross join {{ eingabe('hmg_basis') }} as basis
left join je_gruppe on laeufe.lauf = je_gruppe.lauf and basis.hmg = je_gruppe.risikogruppe
where laeufe.mit_hmg_ausschluss
group by laeufe.lauf
