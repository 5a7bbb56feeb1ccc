-- VB D.5.d, D.6.c, R.5.d.ii, R.6.c, T.6.e, IX, § 18 Abs. 1 Satz 1 Nr. 1, Abs. 5 RSAV: the final Zu- und Abschläge,
-- computed or given. Given Zuschläge enter here and nowhere else.
with laeufe as (select * from {{ ref('laeufe_zuschlaege') }}),

berechnet as (
    select * from {{ ref('zuschlaege_je_rechnung') }}
    where rechnung = 'endgueltig'
),

-- R.5.d.ii, R.6.c
jahresausgleich as (
    select lauf, risikogruppe, regressionskoeffizient, gewichtungsfaktor, zu_abschlag as zu_abschlag_je_tag
    from berechnet
    inner join laeufe using (lauf)
    where laeufe.zuschlaege_aus = 'gewichte'
),

-- T.6.e
bundeslaender as (select lauf, risikogruppe, zu_abschlag_je_tag from {{ ref('blg_wirkung') }}),

grundlagenbescheide as (
    select
        laeufe.lauf,
        berechnet.risikogruppe,
        berechnet.regressionskoeffizient,
        berechnet.gewichtungsfaktor,
        -- D.5.d.i, D.6.c.i
        berechnet.zu_abschlag as zu_abschlag_je_monat,
        -- D.5.d.ii, D.6.c.ii
        rsa_fn.bekanntgabe(berechnet.zu_abschlag * 12 / laeufe.kalendertage) as zu_abschlag_je_tag
    from laeufe
    inner join berechnet on laeufe.grundlage = berechnet.lauf
    where laeufe.zuschlaege_aus = 'bekanntmachung'
),

gegeben as (
    select
        eingabe.lauf,
        eingabe.risikogruppe,
        eingabe.regressionskoeffizient,
        eingabe.gewichtungsfaktor,
        eingabe.zu_abschlag_je_tag,
        -- A monthly value that is not given follows from D.5.d.ii, read backwards.
        case
            when laeufe.mit_monatswerten then coalesce(
                eingabe.zu_abschlag_je_monat, rsa_fn.bekanntgabe(eingabe.zu_abschlag_je_tag * laeufe.kalendertage / 12)
            )
        end as zu_abschlag_je_monat
    from {{ ref('gegebene_zuschlaege') }} as eingabe
    inner join laeufe on eingabe.lauf = laeufe.lauf
),

-- A Lauf that ends with the weights for Krankengeld shows them without Zuschläge.
nur_gewichte as (
    select lauf, risikogruppe, regressionskoeffizient, gewichtungsfaktor
    from {{ ref('gewichte') }}
    inner join laeufe using (lauf)
    where laeufe.nur_gewichte
),

eigene as (
    select * from jahresausgleich
    union all by name
    select * from bundeslaender
    union all by name
    select * from grundlagenbescheide
    union all by name
    select * from gegeben
    union all by name
    select * from nur_gewichte
)

select
    laeufe.lauf,
    eigene.risikogruppe,
    eigene.regressionskoeffizient,
    eigene.gewichtungsfaktor,
    eigene.zu_abschlag_je_tag,
    eigene.zu_abschlag_je_monat
from laeufe
-- IX: a correction keeps the Zu- und Abschläge of its Jahresausgleich,
inner join eigene
    on laeufe.lauf = eigene.lauf or (laeufe.zuschlaege_aus = 'jahresausgleich' and laeufe.grundlage = eigene.lauf)
-- unless corrected ones are given for it (§ 18 Abs. 5 Satz 2 RSAV, X Sp.H).
qualify rank() over (partition by laeufe.lauf, eigene.risikogruppe order by eigene.lauf != laeufe.lauf) = 1
