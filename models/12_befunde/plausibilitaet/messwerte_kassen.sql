-- § 9, § 10 RSAV: the tables per Kasse against the number of its insured. The check of a column is named after its
-- table and itself.
with laeufe as (select * from {{ ref('laeufe') }}),

-- Each line gives the table, its rows, the year of the Lauf that they are for, and the columns.
gemeldet as (
    {% for tabelle, zeilen, jahr, spalten in [
        ('kj1', ref('jahresrechnung'), 'berichtsjahr', ['leistungsausgaben', 'krankengeld_44', 'krankengeld_45',
            'nicht_morbiditaet', 'ausland', 'verwaltung', 'satzung_ermessen']),
        ('kv45', eingabe('kv45'), 'jahr',
            ['leistungsausgaben', 'krankengeld', 'nicht_morbiditaet', 'verwaltung', 'satzung_ermessen', 'ekg']),
        ('sa701', eingabe('sa701'), 'berichtsjahr', ['kr', 'rvz', 'ivkur', 'eoekg', 'ekg', 'air', 'iva']),
        ('sa43', eingabe('sa43'), 'berichtsjahr', ['ekg_erwerbsminderung', 'ekg_sonstige']),
        ('sa821', eingabe('sa821'), 'jahr', ['mitglieder']),
        ('km1', eingabe('km1'), 'jahr', ['versicherte', 'mitglieder']),
        ('km6', eingabe('km6'), 'jahr - 1', ['dmp_versicherte']),
        ('km7', eingabe('km7'), 'jahr', ['dmp_versicherte']),
    ] %}
        select
            laeufe.lauf, '{{ tabelle }}' as tabelle, zeilen.berichtsjahr, zeilen.betriebsnummer,
            {{ 'zeilen.monat' if tabelle in ('sa821', 'km1', 'km7') else '0' }} as monat,
            unnest({{ spalten }}) as spalte, unnest([zeilen.{{ spalten | join(', zeilen.') }}]::double[]) as wert
        from laeufe
        inner join {{ zeilen }} as zeilen on laeufe.{{ jahr }} = zeilen.berichtsjahr
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

je_kasse as (
    select
        gemeldet.lauf, gemeldet.tabelle, gemeldet.berichtsjahr::text as bezug, kassen.betriebsnummer,
        gemeldet.tabelle || '_' || gemeldet.spalte as pruefung,
        sum(gemeldet.wert) / count(distinct gemeldet.monat) as wert
    from gemeldet
    semi join {{ ref('gelesene_tabellen') }} using (lauf, tabelle)
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on gemeldet.lauf = kassen.lauf and gemeldet.betriebsnummer = kassen.gemeldet
    group by all
    union all by name
    select
        lauf, 'bas_korrekturen' as tabelle, betriebsnummer, 'bas_korrekturen' as pruefung,
        abs(bas_korrektur_laokg) + abs(bas_korrektur_krankengeld) as wert
    from {{ ref('kassenwerte') }}
    union all by name
    select
        lauf, 'risikopool' as tabelle, pool.betriebsnummer, unnest(['risikopool', 'risikopool_ausland']) as pruefung,
        unnest([pool.betrag, pool.betrag_ausland]) as wert
    from {{ ref('risikopool') }} as pool
    inner join laeufe using (lauf)
    where laeufe.risikopool_gegeben
)

select
    lauf, tabelle, bezug, betriebsnummer, unnest(rsa_fn.messwert(pruefung, je_kasse.wert, groessen.versicherte))
from je_kasse
inner join {{ ref('kassengroessen') }} as groessen using (lauf, betriebsnummer)
union all by name
-- The Risikopool has few cases, so its amount per insured says little. But they are large, and 8,000 insured have some.
select
    lauf, tabelle,
    unnest(rsa_fn.messwert(
        'risikopool_je_kasse', sum(wert), greatest(count_if(wert > 0), sum(groessen.versicherte) / 8000)
    ))
from je_kasse
inner join {{ ref('kassengroessen') }} as groessen using (lauf, betriebsnummer)
where pruefung = 'risikopool'
group by lauf, tabelle
