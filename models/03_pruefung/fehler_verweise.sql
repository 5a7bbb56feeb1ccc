-- § 7 RSAV: rows that name an unknown Kasse or group, or no single Lauf.
with laeufe as (select * from {{ ref('laeufe') }}),

genannte_kassen as (
    -- With given results a Kasse may work alone, and its insured's prior year may lie with Kassen it does not list.
    select umfang.tabelle, 'betriebsnummer' as spalte, umfang.betriebsnummer
    from {{ ref('lieferumfang') }} as umfang
    inner join {{ ref('bedarf') }} as bedarf using (tabelle, berichtsjahr, meldung, zeitraum)
    where bedarf.ist_vorjahr is not true or not (select bool_or(alle.zuschlaege_gegeben) from laeufe as alle)
    union all
    select 'fusionen', unnest(['betriebsnummer', 'nachfolger']), unnest([betriebsnummer, nachfolger])
    from {{ eingabe('fusionen') }}
    {% for tabelle in ['kj1', 'kj1_konten', 'sa701', 'sa821', 'sa43'] %}
        union all
        select '{{ tabelle }}', 'betriebsnummer', zeilen.betriebsnummer
        from {{ eingabe(tabelle) }} as zeilen
        semi join laeufe on zeilen.berichtsjahr = laeufe.berichtsjahr and (laeufe.zahlungen or laeufe.vollerhebung)
    {% endfor %}
    {% for tabelle in ['km1', 'km6', 'km7', 'kv45'] %}
        union all
        select '{{ tabelle }}', 'betriebsnummer', zeilen.betriebsnummer
        from {{ eingabe(tabelle) }} as zeilen
        semi join laeufe on zeilen.berichtsjahr >= laeufe.jahr - 1 and laeufe.ist_gb
    {% endfor %}
    {% for tabelle in ['besetzung', 'risikopool', 'bas_korrekturen', 'forderungen', 'vorsorge', 'dmp_einschreibungen',
        'dmp_dokumentationen', 'dmp_zugehoerigkeit', 'stichproben', 'beanstandete_diagnosen',
        'beanstandete_verordnungen', 'berichtigte_stammsaetze', 'geschaetzte_gruppen', 'zusatzbeitraege',
        'zulassungsantraege', 'finanzreserven', 'amtliche_tage', 'abschlaege'] %}
        union all
        select distinct '{{ tabelle }}', 'betriebsnummer', betriebsnummer from {{ eingabe(tabelle) }}
    {% endfor %}
),

genannte_gruppen as (
    {% for tabelle in ['besetzung', 'gewichtungsfaktoren', 'zuschlaege', 'blg_zuschlaege'] %}
        select '{{ tabelle }}' as tabelle, lauf, {{ 'betriebsnummer' if loop.first else "''" }} as kasse, risikogruppe
        from {{ eingabe(tabelle) }}
        where risikogruppe is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

alle_gruppen as (
    select tabelle, risikogruppe from genannte_gruppen
    union all
    select 'geschaetzte_gruppen', risikogruppe from {{ eingabe('geschaetzte_gruppen') }}
    union all
    select 'amtliche_tage', risikogruppe from {{ eingabe('amtliche_tage') }}
)

select
    rsa_fn.falscher_wert(
        tabelle, spalte, betriebsnummer,
        format('{} names the Kasse {}, which is not in the table kassen.', tabelle, betriebsnummer), ['kassen']
    ) as fehler
from genannte_kassen
anti join {{ ref('kassenliste') }} using (betriebsnummer)
union
select
    rsa_fn.falsche_zeile(
        'fusionen', 'nachfolger', { 'betriebsnummer': gemeldet },
        format('the mergers of the Kasse {} run in a cycle.', gemeldet), ['fusionen.nachfolger']
    )
from {{ ref('fusionsstaende') }}
where fusion_im_kreis
union
select
    rsa_fn.falscher_wert(
        tabelle, 'risikogruppe', risikogruppe,
        format(
            '{} names {}, which is no group of {}{}.', tabelle, risikogruppe,
            (select regel.jahr from {{ ref('regel') }} as regel),
            case rtrim(risikogruppe, '0123456789')
                when 'HMG' then ' (neither in dxg nor, without that table, in gewichtungsfaktoren or zuschlaege)'
                when 'WLG' then ' (WLG exist from 2023, and not beside AusAGG)'
                when 'AusAGG' then ' (with a wohnstaat in the master data, Auslandsversicherte have WLG from 2023)'
                else ''
            end
        ),
        if(risikogruppe like 'HMG%', ['dxg', 'dxg.hmg', 'gewichtungsfaktoren', 'zuschlaege'], [])
    )
from alle_gruppen
anti join {{ ref('gruppen') }} using (risikogruppe)
union
select
    rsa_fn.falsche_zeile(
        tabelle, 'lauf',
        map_concat(map(['risikogruppe'], [risikogruppe]), if(kasse = '', null, map(['betriebsnummer'], [kasse]))),
        format('{} has two rows for {} in Lauf {}: one with and one without lauf.', tabelle, risikogruppe, laeufe.lauf)
    )
from genannte_gruppen
inner join laeufe on laeufe.lauf = coalesce(genannte_gruppen.lauf, laeufe.lauf)
-- A correction reads no weights or Zuschläge without its name.
where laeufe.verfahren != 'korrektur' or tabelle = 'besetzung'
group by laeufe.lauf, tabelle, kasse, risikogruppe
having count(*) > 1
union
select
    rsa_fn.falsche_zeile(
        'risikopool', 'lauf', struct_pack(betriebsnummer),
        format('risikopool has two rows for {} in Lauf {}: one with and one without lauf.', betriebsnummer, laeufe.lauf)
    )
from {{ eingabe('risikopool') }} as pool
inner join laeufe on laeufe.lauf = coalesce(pool.lauf, laeufe.lauf) and laeufe.ist_ja and laeufe.risikopool_gegeben
group by laeufe.lauf, betriebsnummer
having count(*) > 1
union
select
    rsa_fn.falscher_wert(
        tabelle, 'lauf', null,
        format('{} has rows without lauf, but this run has several Läufe that they could belong to.', tabelle)
    )
from genannte_gruppen
where
    lauf is null
    and tabelle in ('besetzung', 'zuschlaege')
    and (select count_if(laeufe.ist_ja or laeufe.ist_gb) from laeufe) > 1
