-- VB X: the announced values that a Grundlagenbescheid uses, from its Bekanntmachung or given.
with bescheide as (
    select * from {{ ref('laeufe') }}
    where ist_gb
),

berechnet as (
    {{ als_zeilen(ref('bekanntmachung'), [
        'grundpauschale_je_monat', 'grundpauschale_je_tag', 'hundert_prozent_wert', 'verwaltung_je_monat',
        'verwaltung_je_tag',
        'verwaltung_je_euro', 'satzung_ermessen_je_monat', 'satzung_ermessen_je_tag', 'dmp_pauschale_je_monat',
        'dmp_pauschale_je_tag', 'anpassung_je_mitglied', 'erhoehungsbetrag_je_monat', 'erhoehungsbetrag',
        'aufteilungsfaktor_laokg', 'aufteilungsfaktor_zua_laokg', 'aufteilungsfaktor_kg'
    ]) }}
    union all
    select
        lauf,
        unnest(['regressionsanteil_' || art, 'zuweisungsanteil_' || art]),
        unnest([regressionsanteil, zuweisungsanteil])
    from {{ ref('zuweisungsanteile') }}
),

werte as (
    select bescheide.lauf, berechnet.name, berechnet.wert
    from bescheide
    inner join berechnet on bescheide.grundlage = berechnet.lauf and not bescheide.zuschlaege_gegeben
    union all
    select bescheide.lauf, gegeben.name, rsa_fn.bekanntgabe(gegeben.wert)
    from bescheide
    inner join {{ ref('gegebene_werte') }} as gegeben on bescheide.lauf = gegeben.lauf and bescheide.zuschlaege_gegeben
),

bestand as (
    select lauf, sum(menge)::bigint as menge from {{ ref('kassentage') }}
    group by all
)

select
    bescheide.lauf,
    bescheide.zuschlaege_gegeben as gegeben,
    -- J.1, O.2.b
    bescheide.istwerte as faktoren_eins,
    if(bescheide.zaehlung = 'koepfe', '_je_monat', '_je_tag') as einheit,
    bestand.menge,
    -- F.1.a, H.1.a: the insured months that the target volumes are for
    if(
        bescheide.zaehlung = 'koepfe', bestand.menge,
        bestand.menge
        / rsa_fn.tage_im_zeitraum(bescheide.berichtsjahr, bescheide.zeitraum)
        * if(bescheide.zeitraum = 'H1', 6, 12)
    ) as monate,
    (
        select map(list(werte.name), list(werte.wert)) from werte
        where werte.lauf = bescheide.lauf
    ) as werte
from bescheide
inner join bestand on bescheide.lauf = bestand.lauf
