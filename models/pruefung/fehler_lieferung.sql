-- § 7 RSAV: missing tables, deliveries and values, and unknown Kassen and groups. One row per fault; any stops the build.
with laeufe as (select * from {{ ref('laeufe') }}),

bedarf as (select * from {{ ref('bedarf') }}),

umfang as (select * from {{ ref('lieferumfang') }}),

geliefert as (select tabelle from {{ ref('lieferungen') }}),

genannte_kassen as (
    -- With given results a Kasse may work alone, and its insured's prior year may lie with Kassen it does not list.
    select umfang.tabelle, umfang.betriebsnummer
    from umfang
    inner join bedarf using (tabelle, berichtsjahr, meldung)
    inner join laeufe on bedarf.lauf = laeufe.lauf
    where bedarf.ist_vorjahr is not true or not laeufe.zuschlaege_gegeben
    union all
    select 'fusionen' as tabelle, unnest([betriebsnummer, nachfolger]) from {{ eingabe('fusionen') }}
    {% for tabelle in ['kj1', 'sa701', 'sa821'] %}
        union all
        select '{{ tabelle }}' as tabelle, betriebsnummer from {{ eingabe(tabelle) }}
        where berichtsjahr in (select laeufe.berichtsjahr from laeufe where laeufe.zahlungen)
    {% endfor %}
    {% for tabelle in ['besetzung', 'risikopool', 'bas_korrekturen'] %}
        union all
        select '{{ tabelle }}' as tabelle, betriebsnummer from {{ eingabe(tabelle) }}
    {% endfor %}
),

genannte_gruppen as (
    {% for tabelle in ['besetzung', 'gewichtungsfaktoren', 'zuschlaege', 'blg_zuschlaege'] %}
        select '{{ tabelle }}' as tabelle, lauf, {{ 'betriebsnummer' if loop.first else "''" }} as kasse, risikogruppe
        from {{ eingabe(tabelle) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

benoetigte_werte as (
    select lauf, unnest(['grundpauschale_je_tag', 'dmp_pauschale_leistung', 'dmp_pauschale_verwaltung']) as name
    from laeufe
    where zahlungen
    union all
    select lauf, unnest(['einnahmen_gesundheitsfonds', 'ausschuettungen']) as name from laeufe where zuschlaege
    union all
    select
        laeufe.lauf,
        unnest([
            'satzung_ermessen_je_tag', 'anpassung_je_mitglied',
            if(werte.knappschaft, 'verwaltung_je_tag_knappschaft', 'verwaltung_je_tag'),
            if(werte.knappschaft, null, 'verwaltung_je_euro'),
            if(werte.bas_korrektur_laokg != 0, 'zuweisungsfaktor_laokg', null),
            if(werte.bas_korrektur_krankengeld != 0, 'zuweisungsfaktor_krankengeld', null)
        ]) as name
    from laeufe
    inner join {{ ref('kassenwerte') }} as werte on laeufe.lauf = werte.lauf
    where laeufe.zuschlaege_gegeben
)

select distinct format('The table {} is missing. Lauf {} needs it for {}.', tabelle, lauf, wofuer) as meldung
from bedarf
anti join geliefert using (tabelle)
union
-- A prior year may be empty, unless rows of another year suggest a wrong label or its diagnoses would all be lost.
select format(
    '{} has no rows for Berichtsjahr {}, Meldung {}, which Lauf {} needs{}.',
    tabelle, berichtsjahr, meldung, lauf, if(ist_vorjahr, '', ': the population is empty')
) as meldung
from bedarf
semi join geliefert using (tabelle)
anti join umfang using (tabelle, berichtsjahr, meldung)
where tabelle != 'sa701' and berichtsjahr is not null and (
    ist_vorjahr is not true
    or tabelle in (select fremd.tabelle from umfang as fremd anti join bedarf using (tabelle, berichtsjahr, meldung))
    or (tabelle = 'sa100' and (berichtsjahr, meldung) in (select (umfang.berichtsjahr, umfang.meldung) from umfang))
)
union
select format('{} names the Kasse {}, which is not in the table kassen.', tabelle, betriebsnummer) as meldung
from genannte_kassen
anti join {{ eingabe('kassen') }} using (betriebsnummer)
where 'kassen' in (select geliefert.tabelle from geliefert)
union
select format('fusionen: the mergers of the Kasse {} run in a cycle.', gemeldet) as meldung
from {{ ref('kassen_je_lauf') }}
where fusion_im_kreis
union
select format(
    '{} names {}, which is no group of {}{}.', tabelle, risikogruppe, getvariable('jahr'),
    if(risikogruppe like 'HMG%', ' (neither in dxg nor, without that table, among the given weights or Zuschläge)', '')
) as meldung
from genannte_gruppen
anti join {{ ref('gruppen') }} using (risikogruppe)
union
select format('{} has two rows for {} in Lauf {}: one with and one without lauf.', tabelle, risikogruppe, laeufe.lauf) as meldung
from genannte_gruppen
inner join laeufe on laeufe.lauf = coalesce(genannte_gruppen.lauf, laeufe.lauf)
group by laeufe.lauf, tabelle, kasse, risikogruppe
having count(*) > 1
union
select format('{} has no value named {}.', if(laeufe.zuschlaege_gegeben, 'kenngroessen or parameter', 'parameter'), name) as meldung
from benoetigte_werte
inner join laeufe using (lauf)
anti join {{ ref('gegebene_werte') }} using (lauf, name)
where name is not null and if(laeufe.zuschlaege_gegeben, 'kenngroessen', 'parameter') in (select geliefert.tabelle from geliefert)
union
select format('kenngroessen and parameter give different values for {}.', name) as meldung
from {{ ref('gegebene_werte') }}
where widerspruch
