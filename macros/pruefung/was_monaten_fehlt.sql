{# VB L, M.1, N.1: what the monthly amounts lack, at the Fusionsstand of each period. One row per fault. #}
{% macro was_monaten_fehlt(bestand) %}
    with monate as (
        select
            zeitraeume.zeitraum_id, zeitraeume.fusionsstand, laeufe.lauf, laeufe.jahr,
            if(laeufe.besetzung_gegeben, 'besetzung', laeufe.satzart) as stammtabelle,
            zeitraeume.quellen, zeitraeume.quellen_dmp,
            unnest(list_distinct(zeitraeume.quellen || zeitraeume.quellen_dmp)) as monat
        from {{ ref('zeitraeume') }} as zeitraeume
        inner join {{ ref('laeufe') }} as laeufe on zeitraeume.lauf = laeufe.lauf and laeufe.ist_gb
        where zeitraeume.berechnet
    ),

    je_monat as (
        select
            monate.*,
            stand.betriebsnummer,
            bool_or(bestand.menge > 0) is true as mit_saetzen,
            bool_or(statistik.versicherte > 0 or statistik.mitglieder > 0) is true as mit_zahlen,
            count(statistik.versicherte) > 0 as mit_km1,
            count(statistik.dmp_versicherte) > 0 as mit_dmp
        from monate
        inner join {{ ref('fusionsstaende') }} as stand using (fusionsstand)
        left join {{ bestand }} as bestand on monate.lauf = bestand.lauf and stand.gemeldet = bestand.betriebsnummer
        left join {{ ref('monatsstatistik') }} as statistik
            on stand.gemeldet = statistik.betriebsnummer and monate.monat = statistik.monat
        group by all
    ),

    zu_zahlen as (
        select * from je_monat
        qualify mit_saetzen or bool_or(mit_zahlen) over (partition by zeitraum_id, betriebsnummer)
    )

    -- Month 0 is the December before.
    select rsa_fn.fehlende_zeile(
        'km1', if(monat < 1, jahr - 1, jahr), if(monat < 1, 12 + monat, monat), betriebsnummer, ['km1.versicherte']
    ) as fehler
    from zu_zahlen
    where not mit_km1 and monat in quellen
    union
    select if(
        monat < 2,
        rsa_fn.fehlende_zeile('km6', jahr - 1, 0, betriebsnummer, ['km6.dmp_versicherte']),
        rsa_fn.fehlende_zeile('km7', jahr, monat, betriebsnummer, ['km7.dmp_versicherte'])
    )
    from zu_zahlen
    where not mit_dmp and monat in quellen_dmp
    union
    select rsa_fn.falscher_wert(
        'km1', 'betriebsnummer', betriebsnummer,
        format(
            'km1 has insured of the Kasse {}, but Lauf {} has none in {} and so no rates for it.',
            betriebsnummer, lauf, stammtabelle
        ),
        [stammtabelle || spalte for spalte in ['', '.versichertentage', '.versicherte', '.letzter_tag', '.ruhend']]
    )
    from zu_zahlen
    where not mit_saetzen
{% endmacro %}
