-- VB B, E, F.1, L.1, P, Q.5, R.5.b, R.6.b, T.1.b, IX, ÄB IV: the key figures, computed or given.
with laeufe as (select * from {{ ref('laeufe') }}),

endgueltig as (
    select * from {{ ref('zuschlagsfaktoren') }}
    where rechnung = 'endgueltig'
),

pauschalen as (
    select * from {{ ref('pauschalen') }} as pauschalen
    semi join laeufe on pauschalen.lauf = laeufe.lauf and laeufe.zahlungen
),

-- A correction, and a Grundlagenbescheid, also show those of the Lauf they build on.
uebernommen as (
    {{ als_zeilen(ref('kenngroessen_gkv'), [
        'hundert_prozent_wert', 'erhoehungsbetrag', 'aufteilungsfaktor_laokg', 'aufteilungsfaktor_kg',
        'satzung_ermessen_je_tag', 'anpassung_je_mitglied', 'mitglieder', 'risikopool'
    ]) }}
    union all
    {{ als_zeilen(ref('verwaltungssaetze'), [
        'verwaltung_je_tag', 'verwaltung_je_euro', 'verwaltung_je_tag_knappschaft'
    ]) }}
    union all
    {{ als_zeilen(ref('vollerhebung_kenngroessen'), [
        'hundert_prozent_wert_laokg', 'hundert_prozent_wert_kg', 'erstattungsfaktor_kg'
    ]) }}
    union all
    {{ als_zeilen(ref('kg_kenngroessen'), [
        'hundert_prozent_wert_kg', 'erstattungsfaktor_kagg', 'erstattungsfaktor_kemg'
    ]) }}
    union all
    {{ als_zeilen('endgueltig', ['korrekturfaktor_laokg', 'korrekturfaktor_kg', 'faktor_ausland', 'faktor_inland']) }}
),

alle as (
    select laeufe.lauf, uebernommen.name, uebernommen.wert
    from laeufe
    inner join
        uebernommen
        on coalesce(laeufe.grundlage, laeufe.lauf) = uebernommen.lauf and not laeufe.zuschlaege_gegeben
    union all
    {{ als_zeilen('pauschalen', [
        'grundpauschale_je_tag', 'dmp_pauschale_leistung', 'dmp_pauschale_verwaltung', 'dmp_pauschale_je_tag',
        'zuweisungsvolumen'
    ]) }}
    {% for modell in ['korrekturfaktoren', 'sonstige_faktoren', 'angleichung_gruppen', 'angleichung_sonstige',
        'anpassungsfaktoren'] %}
        union all
        select lauf, name, faktor from {{ ref(modell) }}
    {% endfor %}
    union all
    select lauf, unnest(map_keys(werte)), unnest(map_values(werte)) from {{ ref('bescheidwerte') }}
)

select distinct lauf, name, rsa_fn.bekanntgabe(wert) as wert from alle
union all
select gegeben.lauf, gegeben.name, rsa_fn.bekanntgabe(gegeben.wert)
from {{ ref('gegebene_werte') }} as gegeben
semi join laeufe on gegeben.lauf = laeufe.lauf and laeufe.zuschlaege_gegeben
anti join alle on gegeben.lauf = alle.lauf and gegeben.name = alle.name
