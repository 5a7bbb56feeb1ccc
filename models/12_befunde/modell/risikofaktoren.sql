-- VB R.1.c, R.2, R.5.b: a Kasse's mean Gewichtungsfaktor per insured day, without Krankengeld, over that of all Kassen.
-- Beside given Zuschläge the others are not in the input. Their mean is then the inverse of the Korrekturfaktor, and
-- the Kasse's days include those that its joiners probably lack.
with laeufe as (
    select * from {{ ref('laeufe') }}
    where ist_ja
),

gewichte as (
    select lauf, risikogruppe, gewichtungsfaktor from {{ ref('gewichte') }}
    where rechnung = 'endgueltig'
    union all
    select lauf, risikogruppe, gewichtungsfaktor from {{ ref('zuschlaege') }} as zuschlaege
    semi join laeufe on zuschlaege.lauf = laeufe.lauf and laeufe.zuschlaege_gegeben
),

tage as (
    select lauf, betriebsnummer, risikogruppe, versichertentage from {{ ref('besetzung') }}
    union all
    select lauf, betriebsnummer, risikogruppe, round(fehlende_tage)::bigint from {{ ref('zugang_je_gruppe') }}
),

gewichtet as (
    select
        lauf, betriebsnummer,
        if(count(gewichtungsfaktor) = count(*), sum(versichertentage * gewichtungsfaktor), null) as tage
    from tage
    inner join gewichte using (lauf, risikogruppe)
    inner join {{ ref('gezahlte_gruppen') }} using (risikogruppe)
    inner join {{ ref('gruppenarten') }} as arten using (art)
    where arten.bereich = 'laokg' and arten.mit_gewicht
    group by all
),

faktoren as (
    select lauf, wert from {{ ref('gegebene_werte') }}
    where name = 'korrekturfaktor_laokg'
)

select
    lauf,
    betriebsnummer,
    kassen.name,
    kassentage.tage as versichertentage,
    (
        gewichtet.tage / kassentage.tage * if(
            laeufe.zuschlaege_gegeben,
            faktoren.wert,
            sum(kassentage.tage) over je_lauf / sum(gewichtet.tage) over je_lauf
        )
    )::decimal(18, 6) as risikofaktor
from gewichtet
inner join laeufe using (lauf)
inner join {{ ref('kassentage') }} as kassentage using (lauf, betriebsnummer)
inner join {{ ref('kassen') }} as kassen using (lauf, betriebsnummer)
left join faktoren using (lauf)
where kassentage.tage > 0
window je_lauf as (partition by lauf)
