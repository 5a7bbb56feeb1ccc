-- VB D.5.d, D.6.c, D.7, R.5.d.ii, R.6.c, R.7, T.6.e, IX: the final Zu- und Abschläge, computed or given. A Lauf that
-- only derives Krankengeld weights has no Zuschläge.
with laeufe as (select *, rsa_fn.kalendertage(jahr) as kalendertage from {{ ref('laeufe') }}),

berechnet as (
    select * exclude (rechnung, art) from {{ ref('zuschlaege_je_rechnung') }}
    where rechnung = 'endgueltig'
),

eigene as (
    select berechnet.* exclude (zu_abschlag), berechnet.zu_abschlag as zu_abschlag_je_tag
    from berechnet
    semi join laeufe on berechnet.lauf = laeufe.lauf and laeufe.ist_ja
    union all by name
    select lauf, risikogruppe, zu_abschlag_je_tag from {{ ref('blg_wirkung') }}
    union all by name
    select
        laeufe.lauf,
        berechnet.* exclude (lauf, zu_abschlag),
        berechnet.zu_abschlag as zu_abschlag_je_monat,
        rsa_fn.bekanntgabe(berechnet.zu_abschlag * 12 / laeufe.kalendertage) as zu_abschlag_je_tag
    from laeufe
    inner join berechnet on laeufe.grundlage = berechnet.lauf and laeufe.ist_gb and not laeufe.zuschlaege_gegeben
    union all by name
    select
        gegeben.* exclude (zu_abschlag_je_monat),
        if(
            laeufe.ist_gb,
            coalesce(gegeben.zu_abschlag_je_monat, rsa_fn.bekanntgabe(gegeben.zu_abschlag_je_tag * laeufe.kalendertage / 12)),
            null
        )
            as zu_abschlag_je_monat
    from {{ ref('gegebene_zuschlaege') }} as gegeben
    inner join laeufe on gegeben.lauf = laeufe.lauf
    union all by name
    select gewichte.* exclude (rechnung, art)
    from {{ ref('gewichte') }} as gewichte
    semi join laeufe on gewichte.lauf = laeufe.lauf and laeufe.verfahren = 'krankengeld'
)

select
    laeufe.lauf,
    eigene.risikogruppe,
    eigene.regressionskoeffizient,
    eigene.gewichtungsfaktor,
    eigene.zu_abschlag_je_tag,
    eigene.zu_abschlag_je_monat
from laeufe
inner join eigene on if(laeufe.verfahren = 'korrektur', laeufe.grundlage, laeufe.lauf) = eigene.lauf
