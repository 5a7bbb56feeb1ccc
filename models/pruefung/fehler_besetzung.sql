-- VB S.1, T: what is missing for the Kassen and groups that have insured. One row per fault; any stops the build.
with laeufe as (select * from {{ ref('laeufe') }}),

kassen as (
    select
        laeufe.*,
        tage.* exclude (lauf),
        werte.leistungsausgaben,
        werte.mitglieder,
        coalesce(werte.monate, 0) as monate,
        pool.betrag as pool_betrag,
        pool.betrag_ausland as pool_ausland,
        faktoren.kr is not null as mit_sa701,
        faktoren.mit_ausgaben is true as mit_ausgaben
    from laeufe
    inner join {{ ref('kassentage') }} as tage using (lauf)
    left join {{ ref('kassenwerte') }} as werte using (lauf, betriebsnummer)
    left join {{ ref('risikopool') }} as pool using (lauf, betriebsnummer)
    left join {{ ref('erstattungsfaktoren') }} as faktoren using (lauf, betriebsnummer)
),

je_kasse as (
    select
        betriebsnummer,
        unnest([
            if(zahlungen and tage > 0 and leistungsausgaben is null, 'kj1 has no row of ' || jahr, null),
            if(zahlungen and (tage > 0 or monate > 0) and monate != 12, 'sa821 has ' || monate || ' of the 12 months of ' || jahr, null),
            if(mit_ausgaben and not mit_sa701, 'sa701 has no row of ' || berichtsjahr, null),
            if(risikopool and tage > 0 and not mit_ausgaben, 'sa703, needed for the Risikopool, has no rows', null),
            if(risikopool_gegeben and tage > 0 and pool_betrag is null, 'risikopool has no row', null),
            if(risikopool_gegeben and zuschlaege and tage_ausland > 0 and pool_ausland is null, 'risikopool has no betrag_ausland', null),
            if(mit_blg and tage_blg != tage, format('besetzung has {} days in BLG but {} in AGG and AusAGG', tage_blg, tage), null)
        ]) as fehler
    from kassen
),

gegeben as (
    select lauf, risikogruppe from {{ ref('gegebene_zuschlaege') }}
    union all
    select laeufe.lauf, gewichte.risikogruppe
    from {{ eingabe('gewichtungsfaktoren') }} as gewichte
    inner join laeufe on laeufe.lauf = coalesce(gewichte.lauf, laeufe.lauf) and laeufe.gewichte_gegeben
    where gewichte.gewichtungsfaktor is not null and gewichte.risikogruppe not like 'BLG%'
)

select format('{} for the Kasse {}.', fehler, betriebsnummer) as meldung from je_kasse where fehler is not null
union
select format('Lauf {}: the population is empty; no insured day falls into an AGG or AusAGG.', laeufe.lauf) as meldung
from laeufe
anti join kassen on laeufe.lauf = kassen.lauf and kassen.tage > 0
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
select format(
    '{} has no value for {}, which has insured days.',
    case when laeufe.zuschlaege_gegeben then 'zuschlaege' when risikogruppe like 'BLG%' then 'blg_zuschlaege' else 'gewichtungsfaktoren' end,
    risikogruppe
) as meldung
from {{ ref('besetzung') }}
inner join laeufe using (lauf)
anti join gegeben using (lauf, risikogruppe)
where laeufe.zahlungen and not laeufe.regression and risikogruppe != 'DMP' and (laeufe.mit_blg or risikogruppe not like 'BLG%')
