-- VB F.1.a, H.1.a, X: the announced values that a Grundlagenbescheid uses, from its Bekanntmachung or given. `einheit`
-- is the ending of the names of the rates that it multiplies.
with bescheide as (
    select * from {{ ref('laeufe_abschlag') }}
    where mit_bescheid
),

berechnet as (
    {{ als_zeilen(ref('bekanntmachung'), [
        'grundpauschale_je_monat', 'grundpauschale_je_tag', 'hundert_prozent_wert', 'verwaltung_je_monat',
        'verwaltung_je_tag', 'verwaltung_je_euro', 'satzung_ermessen_je_monat', 'satzung_ermessen_je_tag',
        'dmp_pauschale_je_monat', 'dmp_pauschale_je_tag', 'anpassung_je_mitglied', 'erhoehungsbetrag_je_monat',
        'erhoehungsbetrag', 'aufteilungsfaktor_laokg', 'aufteilungsfaktor_zua_laokg', 'aufteilungsfaktor_kg',
        'grundpauschale_je_jahr', 'erhoehungsbetrag_je_jahr'
    ]) }}
    union all
    select lauf, 'regressionsanteil_' || art, regressionsanteil from {{ ref('zuweisungsanteile') }}
    union all
    select lauf, 'zuweisungsanteil_' || art, zuweisungsanteil from {{ ref('zuweisungsanteile') }}
),

werte as (
    select bescheide.lauf, berechnet.name, berechnet.wert
    from bescheide
    inner join berechnet on bescheide.bekanntmachung = berechnet.lauf and not bescheide.werte_gegeben
    union all
    select bescheide.lauf, gegeben.name, rsa_fn.bekanntgabe(gegeben.wert)
    from bescheide
    inner join {{ ref('gegebene_werte') }} as gegeben on bescheide.lauf = gegeben.lauf and bescheide.werte_gegeben
),

je_bescheid as (
    select lauf, map_from_entries(list((name, wert) order by name)) as werte from werte
    group by all
),

bestand as (
    select lauf, sum(menge)::bigint as menge from {{ ref('kassentage') }}
    group by all
)

select
    lauf,
    bescheide.bekanntmachung,
    bescheide.werte_gegeben as gegeben,
    bescheide.faktoren_eins,
    not bescheide.werte_gegeben and not bescheide.faktoren_eins as faktoren_berechnet,
    bescheide.je_kopf,
    if(bescheide.je_kopf, '_je_monat', '_je_tag') as einheit,
    bestand.menge,
    -- F.1.a, H.1.a: the insured months that the target volumes are for
    if(bescheide.je_kopf, bestand.menge, bestand.menge / bescheide.berichtstage * bescheide.berichtsmonate) as monate,
    je_bescheid.werte
from bescheide
inner join bestand using (lauf)
left join je_bescheid using (lauf)
