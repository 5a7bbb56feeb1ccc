-- § 6, § 15, § 20-22, § 26 RSAV: the amounts and rates in the tables of the further calculations.
with laeufe as (select * from {{ ref('laeufe') }}),

weitere as (
    {% for tabelle, spalte, schluessel in [
        ('zusatzbeitraege', 'prozent', 'betriebsnummer'), ('vorsorge_stufen', 'pauschale', 'stufe'),
        ('vorsorge_leistungen', 'kosten', 'leistung'), ('zulassungsantraege', 'stunden', 'antrag'),
        ('zulassungsantraege', 'personalkostensatz', 'antrag'), ('zulassungsantraege', 'sachkostenpauschale', 'antrag'),
        ('zulassungsantraege', 'auslagen', 'antrag'),
    ] %}
        select
            '{{ tabelle }}' as tabelle, '{{ schluessel }} ' || {{ schluessel }} as bezug,
            unnest(rsa_fn.messwert('{{ tabelle }}_{{ spalte }}', max({{ spalte }}), 1))
        from {{ eingabe(tabelle) }}
        group by {{ schluessel }}
        union all
    {% endfor %}
    select
        'stichproben', pruefung || ' of ' || betriebsnummer,
        unnest([
            rsa_fn.messwert('stichproben_je_fall', zuweisung_stichprobe, faelle),
            rsa_fn.messwert('stichproben_grundgesamtheit', zuweisung_grundgesamtheit, zuweisung_stichprobe)
        ], recursive := true)
    from {{ eingabe('stichproben') }}
    union all
    select
        'geschaetzte_gruppen', risikogruppe || ' of ' || betriebsnummer,
        unnest(rsa_fn.messwert('geschaetzte_gruppen', tage_gkv, tage_gkv_damals))
    from {{ eingabe('geschaetzte_gruppen') }}
),

forderungen as (
    select
        lauf, 'forderungen' as tabelle, betriebsnummer, forderungen.forderung as bezug,
        unnest(rsa_fn.messwert('forderungen', forderungen.betrag, groessen.versicherte))
    from {{ eingabe('forderungen') }} as forderungen
    inner join {{ ref('kassengroessen') }} as groessen using (betriebsnummer)
    semi join laeufe on groessen.lauf = laeufe.lauf and laeufe.ist_gb
)

select laeufe.lauf, weitere.* from laeufe, weitere
where laeufe.zahlungen or laeufe.ist_gb
union all by name
select * from forderungen
