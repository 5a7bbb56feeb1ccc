-- § 21 Abs. 2 RSAV: contested reports that are of another delivery or were never made, and faults in the estimate.
with laeufe as (
    select *, berichtsjahr - 1 as vorjahr from {{ ref('laeufe') }}
    where ist_ja
),

diagnosen as (
    select berichtsjahr, meldung, betriebsnummer, pseudonym, icd, quartal, false as stationaer
    from {{ von_personen(kompakt('sa600'), eingabe('beanstandete_diagnosen')) }} as sa600
    union all
    select berichtsjahr, meldung, betriebsnummer, pseudonym, icd, rsa_fn.quartal_des_monats(entlassungsmonat), true
    from {{ von_personen(kompakt('sa500'), eingabe('beanstandete_diagnosen')) }} as sa500
),

schaetzung as (select * from {{ eingabe('geschaetzte_gruppen') }})

-- Each entry gives the table, what it names, the reports, how they match, and the further columns that this rests on.
{% for tabelle, was, meldungen, gleich, spalten, beruht_auf in [
    ('beanstandete_diagnosen', 'diagnosis', 'diagnosen', gleiche_diagnose('gemeldet', 'beanstandet'),
        ['satzart', 'quartal', 'icd'],
        "[satzart, satzart || '.pseudonym', satzart || '.icd', 'sa600.quartal', 'sa500.entlassungsmonat']"),
    ('beanstandete_verordnungen', 'prescription', von_personen(kompakt('sa400'), eingabe('beanstandete_verordnungen')),
        'gemeldet.pzn = beanstandet.pzn and gemeldet.verordnungsdatum = beanstandet.verordnungsdatum',
        ['verordnungsdatum', 'pzn'], "['sa400', 'sa400.pseudonym', 'sa400.pzn', 'sa400.verordnungsdatum']"),
    ('berichtigte_stammsaetze', 'master record', eingabe('sa100'), 'true', ['berichtsjahr'],
        "['sa100', 'sa100.pseudonym']"),
] %}
    {% set beide_jahre = tabelle == 'berichtigte_stammsaetze' %}
    select fehler from (
        with alle as (
            select
                zeilen.*,
                (zeilen.berichtsjahr = laeufe.vorjahr and zeilen.meldung = laeufe.vorjahr_meldung)
                or ({{ beide_jahre }} and zeilen.berichtsjahr = laeufe.berichtsjahr and zeilen.meldung = laeufe.meldung)
                    as gelesen,
                format('Berichtsjahr {}, Meldung {}', laeufe.vorjahr, laeufe.vorjahr_meldung)
                || if({{ beide_jahre }}, format(', or of {}, {}', laeufe.berichtsjahr, laeufe.meldung), '') as erwartet,
                laeufe.gruppierung and laeufe.zahlungen as wird_berechnet
            from {{ eingabe(tabelle) }} as zeilen, laeufe
        ),

        beanstandet as (
            select * from alle semi join {{ ref('vereinigte_kassen') }} using (betriebsnummer)
            where gelesen and wird_berechnet
        ),

        -- The semi join keeps the large input out of memory, and ends at once when nothing is contested.
        ihre_meldungen as materialized (
            select * from {{ meldungen }} semi join beanstandet using (berichtsjahr, meldung, pseudonym)
        )

        select
            rsa_fn.falsche_zeile(
                '{{ tabelle }}', 'berichtsjahr', struct_pack(berichtsjahr, meldung),
                format('{{ tabelle }} must be of {}.', erwartet)
            ) as fehler
        from alle
        where not gelesen
        union
        select
            rsa_fn.falsche_zeile(
                '{{ tabelle }}', '{{ spalten[-1] }}',
                struct_pack(betriebsnummer, pseudonym, {{ spalten | join(', ') }}),
                format(
                    '{} row(s) of the Kasse {} match no reported {{ was }}.',
                    count(*) over (partition by betriebsnummer), betriebsnummer
                ),
                {{ beruht_auf }} || ['fusionen.nachfolger', 'fusionen.datum']
                || ['{{ tabelle }}.' || spalte for spalte in {{ ['pseudonym'] + spalten }}]
            )
        from beanstandet
        anti join {{ unter_jeder_nummer('ihre_meldungen') }} as gemeldet
            on
                beanstandet.berichtsjahr = gemeldet.berichtsjahr and beanstandet.pseudonym = gemeldet.pseudonym
                and beanstandet.betriebsnummer = gemeldet.betriebsnummer and {{ gleich }}
    )
    union
{% endfor %}
-- Abs. 2 Satz 1 Nr. 2
select
    rsa_fn.falsche_zeile(
        'geschaetzte_gruppen', 'tage_gkv_damals', struct_pack(betriebsnummer, risikogruppe),
        format('{} needs a tage_gkv_damals above 0 and not below tage_damals.', risikogruppe)
    )
from schaetzung
where tage_gkv_damals < greatest(tage_damals, 1)
union
-- The days of a merged Kasse are held against the earlier ones of all its parts.
select
    rsa_fn.falsche_zeile(
        'geschaetzte_gruppen', 'betriebsnummer', struct_pack(schaetzung.betriebsnummer, schaetzung.risikogruppe),
        format(
            '{} also needs a row for {}, which has merged with this Kasse. Give 0 days if another row holds them.',
            schaetzung.risikogruppe, kassen.auch_als
        ),
        ['geschaetzte_gruppen.risikogruppe', 'fusionen.nachfolger', 'fusionen.datum']
    )
from schaetzung
inner join {{ ref('vereinigte_kassen') }} as kassen on schaetzung.betriebsnummer = kassen.betriebsnummer
anti join schaetzung as andere
    on kassen.auch_als = andere.betriebsnummer and schaetzung.risikogruppe = andere.risikogruppe
union
select
    rsa_fn.falsche_zeile(
        'geschaetzte_gruppen', 'tage_gkv', struct_pack(risikogruppe),
        format('beside given zuschlaege, {} needs one tage_gkv, the days of all Kassen.', risikogruppe),
        ['geschaetzte_gruppen.tage_gkv']
    )
from schaetzung
semi join laeufe on laeufe.zuschlaege_gegeben
group by risikogruppe
having count(tage_gkv) < count(*) or min(tage_gkv) != max(tage_gkv)
union
select
    rsa_fn.falscher_wert(
        'geschaetzte_gruppen', 'risikogruppe', risikogruppe, 'DMP is no Risikogruppe that § 21 RSAV could estimate.'
    )
from schaetzung
where risikogruppe = 'DMP'
