{# VB S.1, T: what the tables per Kasse lack for the Kassen with insured or spending. One row per fault. #}
{% macro was_kassen_fehlt(bestand) %}
    with laeufe as (select * from {{ ref('laeufe') }}),

    je_lauf as (select * from {{ ref('kassen_je_lauf') }}),

    kassen as (
        select
            laeufe.*,
            betriebsnummer,
            bestand.* exclude (lauf, betriebsnummer),
            werte.leistungsausgaben,
            werte.mitglieder,
            coalesce(werte.monate, 0) as monate
        from laeufe
        inner join {{ ref('kassen') }} using (lauf)
        left join {{ bestand }} as bestand using (lauf, betriebsnummer)
        left join {{ ref('kassenwerte') }} as werte using (lauf, betriebsnummer)
    ),

    vorhanden as (
        {% for tabelle, monat in [('kj1', 0), ('sa701', 0), ('kv45', 0), ('sa43', 0), ('km1', 'zeilen.monat'),
            ('sa821', 'zeilen.monat')] %}
            select je_lauf.lauf, je_lauf.betriebsnummer, '{{ tabelle }}' as tabelle, berichtsjahr, {{ monat }} as monat
            from {{ ref('jahresrechnung') if tabelle == 'kj1' else eingabe(tabelle) }} as zeilen
            inner join je_lauf on zeilen.betriebsnummer = je_lauf.gemeldet
            {{ 'union' if not loop.last }}
        {% endfor %}
    ),

    erwartet as (
        select lauf, betriebsnummer, 'kj1' as tabelle, jahr as berichtsjahr, 0 as monat from kassen
        where zahlungen and tage > 0
        union all
        select lauf, betriebsnummer, 'kj1', berichtsjahr, 0 from kassen
        where verfahren = 'bekanntmachung' and not istwerte and mit_ausgaben
        union all
        select lauf, betriebsnummer, 'sa701', berichtsjahr, 0 from kassen
        where mit_ausgaben
        union all
        select lauf, betriebsnummer, unnest(['kv45'] || repeat(['km1'], 12)), jahr, unnest(range(13)) from kassen
        where ist_gb and istwerte and not zuschlaege_gegeben and tage > 0
        union all
        select laeufe.lauf, je_lauf.betriebsnummer, 'sa43', laeufe.berichtsjahr, 0
        from laeufe
        inner join {{ ref('lieferumfang') }} as umfang
            on laeufe.ausgaben = umfang.tabelle and laeufe.berichtsjahr = umfang.berichtsjahr
        inner join je_lauf on laeufe.lauf = je_lauf.lauf and umfang.betriebsnummer = je_lauf.gemeldet
        where laeufe.krankengeld_regression
    )

    select rsa_fn.fehlende_zeile(tabelle, berichtsjahr, monat, betriebsnummer) as fehler
    from erwartet
    anti join vorhanden using (lauf, betriebsnummer, tabelle, berichtsjahr, monat)
    union
    select rsa_fn.luecke('sa821', format(
        'sa821 has {} of the 12 months of {} for the Kasse {}{}.', monate, jahr, betriebsnummer,
        coalesce((
            select '; it lacks ' || string_agg(alle.monat::text, ', ' order by alle.monat)
            from range(1, 13) as alle (monat)
            where monate > 0 and alle.monat not in (
                select monat from vorhanden
                where
                    (lauf, betriebsnummer, tabelle, berichtsjahr)
                    = (kassen.lauf, kassen.betriebsnummer, 'sa821', kassen.jahr)
            )
        ), '')
    ))
    from kassen
    where zahlungen and (tage > 0 or monate > 0) and monate != 12
    union
    select rsa_fn.luecke(
        ausgaben,
        format(
            '{}, needed for the Risikopool, has no rows for the Kasse {} whose pseudonym is in {}.',
            ausgaben, betriebsnummer, satzart
        )
    )
    from kassen
    where risikopool and tage > 0 and mit_ausgaben is not true
    union
    select rsa_fn.luecke('sa821', format('Lauf {}: sa821 has no members.', lauf), ['sa821.mitglieder'])
    from kassen
    where zuschlaege
    group by lauf
    having sum(mitglieder) = 0
    union
    select rsa_fn.luecke(
        'kj1', format('Lauf {}: kj1 has no leistungsausgaben.', lauf),
        ['kj1.leistungsausgaben', 'kj1_konten.betrag', 'kontenzuordnung.position', 'kontenzuordnung.abzug']
    )
    from kassen
    where zuschlaege
    group by lauf
    having sum(leistungsausgaben) <= 0
{% endmacro %}
