-- VB S.1, T: what is missing for the Kassen and groups that have insured. One row per fault; any stops the build.
with laeufe as (select * from {{ ref('laeufe') }}),

kassen as (
    select
        laeufe.*,
        betriebsnummer,
        tage.* exclude (lauf, betriebsnummer),
        werte.leistungsausgaben,
        werte.mitglieder,
        coalesce(werte.monate, 0) as monate,
        pool.betrag as pool_betrag,
        pool.betrag_ausland as pool_ausland,
        faktoren.kr is not null as mit_sa701,
        faktoren.mit_ausgaben is true as mit_ausgaben
    from laeufe
    inner join {{ ref('kassen') }} using (lauf)
    left join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
    left join {{ ref('kassenwerte') }} as werte using (lauf, betriebsnummer)
    left join {{ ref('risikopool') }} as pool using (lauf, betriebsnummer)
    left join {{ ref('erstattungsfaktoren') }} as faktoren using (lauf, betriebsnummer)
),

-- The years and months of which each merged Kasse has rows in the other tables
gemeldet as (
    {% for tabelle, monat in [('kj1', 0), ('kv45', 0), ('sa43', 0), ('km1', 'zeilen.monat::integer')] %}
        select
            kassen.lauf, kassen.betriebsnummer, '{{ tabelle }}' as tabelle, zeilen.berichtsjahr, {{ monat }} as monat
        from {{ ref('jahresrechnung') if tabelle == 'kj1' else eingabe(tabelle) }} as zeilen
        inner join {{ ref('kassen_je_lauf') }} as kassen on zeilen.betriebsnummer = kassen.gemeldet
        {{ 'union' if not loop.last }}
    {% endfor %}
),

erwartet as (
    select lauf, betriebsnummer, 'kj1' as tabelle, berichtsjahr, 0 as monat
    from kassen
    where verfahren = 'bekanntmachung' and not istwerte and mit_ausgaben
    union all
    select lauf, betriebsnummer, unnest(['kv45'] || repeat(['km1'], 12)), jahr, unnest(range(13))
    from kassen
    where ist_gb and istwerte and not zuschlaege_gegeben and tage > 0
    union all
    select laeufe.lauf, kassen.betriebsnummer, 'sa43', laeufe.berichtsjahr, 0
    from laeufe
    inner join
        {{ ref('lieferumfang') }} as umfang
        on laeufe.ausgaben = umfang.tabelle and laeufe.berichtsjahr = umfang.berichtsjahr
    inner join
        {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and umfang.betriebsnummer = kassen.gemeldet
    where laeufe.krankengeld_regression
),

je_kasse as (
    select
        betriebsnummer,
        unnest([
            if(zahlungen and tage > 0 and leistungsausgaben is null, 'kj1 has no row of ' || jahr, null),
            if(
                zahlungen and (tage > 0 or monate > 0) and monate != 12,
                'sa821 has ' || monate || ' of the 12 months of ' || jahr,
                null
            ),
            if(mit_ausgaben and not mit_sa701, 'sa701 has no row of ' || berichtsjahr, null),
            if(risikopool and tage > 0 and not mit_ausgaben, 'sa703, needed for the Risikopool, has no rows', null),
            if(risikopool_gegeben and tage > 0 and pool_betrag is null, 'risikopool has no row', null),
            if(
                risikopool_gegeben and zuschlaege and tage_ausland > 0 and pool_ausland is null,
                'risikopool has no betrag_ausland',
                null
            ),
            if(
                zaehlung = 'koepfe' and besetzung_gegeben and tage > 0 and menge = 0,
                'besetzung has no versicherte',
                null
            ),
            if(
                mit_blg and tage_blg != tage,
                format('besetzung has {} days in BLG but {} in AGG and AusAGG', tage_blg, tage),
                null
            )
        ]) as fehler
    from kassen
),

-- A correction is paid at the Zuschläge of its Jahresausgleich.
belegt as (
    select if(laeufe.verfahren = 'korrektur', laeufe.grundlage, laeufe.lauf) as lauf, besetzung.risikogruppe
    from {{ ref('besetzung') }} as besetzung
    inner join laeufe on besetzung.lauf = laeufe.lauf
),

gegeben as (
    select lauf, risikogruppe from {{ ref('gegebene_zuschlaege') }}
    union all
    select laeufe.lauf, gewichte.risikogruppe
    from {{ eingabe('gewichtungsfaktoren') }} as gewichte
    inner join laeufe on laeufe.lauf = coalesce(gewichte.lauf, laeufe.lauf) and laeufe.gewichte_gegeben
    where gewichte.gewichtungsfaktor is not null and gewichte.risikogruppe not like 'BLG%'
)

select format('{} for the Kasse {}.', fehler, betriebsnummer) as meldung from je_kasse
where fehler is not null
union
select format('Lauf {}: the population is empty; no insured day falls into an AGG or AusAGG.', laeufe.lauf) as meldung
from laeufe
anti join kassen on laeufe.lauf = kassen.lauf and kassen.menge > 0
where laeufe.mit_besetzung
union
select
    format(
        '{} has no row of {}{} for the Kasse {}.',
        tabelle,
        berichtsjahr,
        if(monat > 0, '-' || monat, ''),
        betriebsnummer
    )
from erwartet
anti join gemeldet using (lauf, betriebsnummer, tabelle, berichtsjahr, monat)
union
-- Computed from one Kasse, the factors would only restore its own Jahresausgleich.
select format('Lauf {} has one Kasse only, so kenngroessen must give its five zuweisungsfaktor_ values (VB IX).', lauf)
from kassen
where
    verfahren = 'korrektur' and tage > 0 and grundlage in (
        select laeufe.lauf from laeufe
        where laeufe.zuschlaege_gegeben
    )
group by lauf
having
    count(*) = 1 and (
        select count(*)
        from {{ ref('gegebene_werte') }} as werte
        where werte.lauf = kassen.lauf and werte.name like 'zuweisungsfaktor%'
    ) < 5
union
select format('Lauf {}: sa821 has no members.', lauf) as meldung
from kassen
where zuschlaege
group by lauf
having sum(mitglieder) = 0
union
select format('Lauf {}: kj1 has no leistungsausgaben.', lauf) as meldung
from kassen
where zuschlaege
group by lauf
having sum(leistungsausgaben) <= 0
union
select
    format(
        '{} has no value for {}, which has insured days.',
        case
            when laeufe.zuschlaege_gegeben then 'zuschlaege' when risikogruppe like 'BLG%' then 'blg_zuschlaege' else
                'gewichtungsfaktoren'
        end,
        risikogruppe
    ) as meldung
from belegt
inner join laeufe using (lauf)
anti join gegeben using (lauf, risikogruppe)
where
    (laeufe.zuschlaege_gegeben or laeufe.gewichte_gegeben)
    and risikogruppe != 'DMP'
    and (laeufe.mit_blg or risikogruppe not like 'BLG%')
