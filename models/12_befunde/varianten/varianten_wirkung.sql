-- VB T.1, T.2, T.6, § 14 RSAV: what each Kasse would win or lose against the model in force. It starts from what this
-- run pays, and exchanges what a variant changes: the Zu- und Abschläge, the Risikopool, and what follows from the two.
-- The cut of § 270 Abs. 3 SGB V is left aside.
with rechnungen as (
    select * from {{ ref('rechnungen') }}
    where zum_vergleich and mit_rgg
),

tage as (
    select lauf, betriebsnummer, risikogruppe, versichertentage from {{ ref('besetzung') }}
    union all
    select lauf, betriebsnummer, risikogruppe, versichertentage from {{ ref('variantentage') }}
),

zuschlaege as (
    select lauf, rechnung, risikogruppe, zu_abschlag from {{ ref('zuschlaege_je_rechnung') }}
    union all
    select lauf, rechnung, risikogruppe, zu_abschlag_je_tag from {{ ref('blg_je_rechnung') }}
),

-- T.1.a, T.6.f. The Zuschläge for Krankengeld are the same in all calculations, and cancel.
je_rechnung as (
    select lauf, rechnung, betriebsnummer, rsa_fn.zwischenbetrag(sum(versichertentage * zu_abschlag)) as betrag
    from tage
    inner join zuschlaege using (lauf, risikogruppe)
    group by all
),

aus_endgueltiger as (
    select * from je_rechnung
    where rechnung = 'endgueltig'
),

gezahlt as (
    select
        lauf, betriebsnummer, kassen.knappschaft, kassentage.tage, vorlaeufig.mit_bas_korrektur,
        vorlaeufig.betrag as vorlaeufig, faktoren.faktor, aus_endgueltiger.betrag as aus_zuschlaegen,
        (
            select sum(leistungen.betrag) from {{ ref('leistungsausgaben') }} as leistungen
            where leistungen.lauf = kassen.lauf and leistungen.betriebsnummer = kassen.betriebsnummer
        ) as leistungen
    from {{ ref('kassen') }} as kassen
    inner join {{ ref('kassentage') }} as kassentage using (lauf, betriebsnummer)
    inner join {{ ref('leistungsausgaben_vorlaeufig') }} as vorlaeufig using (lauf, betriebsnummer)
    inner join {{ ref('korrekturfaktoren') }} as faktoren using (lauf, bereich)
    left join aus_endgueltiger using (lauf, betriebsnummer)
    where bereich = 'laokg'
),

vorlaeufig as (
    select
        gezahlt.*,
        variante,
        (gezahlt.vorlaeufig + coalesce(je_rechnung.betrag - gezahlt.aus_zuschlaegen, 0))::double as standardisiert,
        coalesce(pool.betrag, 0)::double as mehr_risikopool
    from gezahlt
    inner join rechnungen using (lauf)
    left join je_rechnung using (lauf, rechnung, betriebsnummer)
    left join {{ ref('risikopool_varianten') }} as pool using (lauf, variante, betriebsnummer)
),

leistungen as (
    select
        vorlaeufig.*,
        -- T.1.b: after BAS-Korrekturen a factor brings the sum back to KJ1, less the Risikopool.
        if(
            vorlaeufig.mit_bas_korrektur,
            (gkv.laokg - sum(mehr_risikopool) over je_variante) / sum(standardisiert) over je_variante,
            1
        ) as neuer_faktor,
        leistungen - faktor * vorlaeufig.vorlaeufig + neuer_faktor * standardisiert + mehr_risikopool as neu
    from vorlaeufig
    inner join {{ ref('kenngroessen_gkv') }} as gkv using (lauf)
    window je_variante as (partition by lauf, variante)
),

-- T.2, § 13 Abs. 2 RSAV: a fixed sum for Verwaltung follows the Zuweisungen for spending, except at a Knappschaft.
zuweisungen as (
    select
        lauf, variante, betriebsnummer, tage,
        neu + if(
            knappschaft,
            0,
            neu * saetze.verwaltung_je_euro
            * sum(if(knappschaft, 0, leistungen)) over je_variante / sum(if(knappschaft, 0, neu)) over je_variante
        ) as betrag
    from leistungen
    inner join {{ ref('verwaltungssaetze') }} as saetze using (lauf)
    window je_variante as (partition by lauf, variante)
)

select
    eigene.lauf,
    eigene.variante,
    eigene.betriebsnummer,
    rsa_fn.auf_cent(eigene.betrag - geltend.betrag) as betrag,
    rsa_fn.auf_cent((eigene.betrag - geltend.betrag) / nullif(eigene.tage, 0) * rsa_fn.kalendertage(regel.jahr))
        as je_versichertenjahr
from zuweisungen as eigene
inner join zuweisungen as geltend
    on eigene.lauf = geltend.lauf and eigene.betriebsnummer = geltend.betriebsnummer and geltend.variante = 'geltend'
cross join {{ ref('regel') }} as regel
