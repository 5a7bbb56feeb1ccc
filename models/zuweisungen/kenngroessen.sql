-- VB P, Q.5, R.5.b, R.6.b, T.1.b: the key figures, computed or given. One row per Lauf and name.
with endgueltig as (select * from {{ ref('zuschlagsfaktoren') }} where rechnung = 'endgueltig'),

berechnet as (
    {{ als_zeilen(ref('kenngroessen_gkv'), [
        'hundert_prozent_wert', 'erhoehungsbetrag', 'aufteilungsfaktor_laokg', 'aufteilungsfaktor_kg',
        'satzung_ermessen_je_tag', 'anpassung_je_mitglied', 'mitglieder', 'risikopool'
    ]) }}
    union all
    {{ als_zeilen(ref('verwaltungssaetze'), ['verwaltung_je_tag', 'verwaltung_je_euro', 'verwaltung_je_tag_knappschaft']) }}
    union all
    {{ als_zeilen(ref('pauschalen'), [
        'grundpauschale_je_tag', 'dmp_pauschale_leistung', 'dmp_pauschale_verwaltung', 'dmp_pauschale_je_tag',
        'zuweisungsvolumen'
    ]) }}
    union all
    {{ als_zeilen(ref('vollerhebung_kenngroessen'), [
        'hundert_prozent_wert_laokg', 'hundert_prozent_wert_kg', 'erstattungsfaktor_kg'
    ]) }}
    union all
    {{ als_zeilen('endgueltig', ['korrekturfaktor_laokg', 'korrekturfaktor_kg', 'faktor_ausland', 'faktor_inland']) }}
    union all
    select lauf, name, faktor as wert from {{ ref('korrekturfaktoren') }}
),

laeufe as (select * from {{ ref('laeufe') }})

select berechnet.* from berechnet
semi join laeufe on berechnet.lauf = laeufe.lauf and laeufe.zahlungen
union all
select gegeben.lauf, gegeben.name, bekanntgabe(gegeben.wert) as wert
from {{ ref('gegebene_werte') }} as gegeben
semi join laeufe on gegeben.lauf = laeufe.lauf and laeufe.zuschlaege_gegeben
anti join berechnet on gegeben.lauf = berechnet.lauf and gegeben.name = berechnet.name
