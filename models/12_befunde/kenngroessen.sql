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

eigene as (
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
    union all
    -- L.1.a, M.2.e, N.2.c, N.3.e
    select
        zeitraeume.lauf, rsa_fn.name_im_zeitraum(zeitraeume.art, 'anpassungsbetrag_dmp', zeitraeume.von),
        rsa_fn.bekanntgabe(faktoren.anpassungsbetrag_dmp)
    from {{ ref('anpassungsfaktoren') }} as faktoren
    inner join {{ ref('zeitraeume') }} as zeitraeume using (zeitraum_id)
    where faktoren.anpassungsbetrag_dmp is not null
    union all
    -- § 14 Abs. 3 Satz 4 RSAV: a correction has a Risikopool of its own.
    select lauf, 'risikopool', rsa_fn.bekanntgabe(sum(pool.betrag))
    from {{ ref('risikopool') }} as pool
    inner join laeufe using (lauf)
    semi join {{ ref('kenngroessen_gkv') }} as gkv on laeufe.grundlage = gkv.lauf
    group by all
),

-- Of several values with one name, that of the first rank holds.
alle as (
    select lauf, name, wert, 1 as rang from eigene
    union all
    select gegeben.lauf, gegeben.name, rsa_fn.bekanntgabe(gegeben.wert), 2
    from {{ ref('gegebene_werte') }} as gegeben
    inner join laeufe using (lauf)
    left join laeufe as damals on laeufe.grundlage = damals.lauf and laeufe.verfahren = 'korrektur'
    where laeufe.zuschlaege_gegeben or damals.zuschlaege_gegeben or gegeben.korrigiert
    union all
    select laeufe.lauf, uebernommen.name, uebernommen.wert, 3
    from laeufe
    inner join
        uebernommen
        on coalesce(laeufe.grundlage, laeufe.lauf) = uebernommen.lauf and not laeufe.zuschlaege_gegeben
)

select distinct lauf, name, rsa_fn.bekanntgabe(wert) as wert from alle
qualify rang = min(rang) over (partition by lauf, name)
