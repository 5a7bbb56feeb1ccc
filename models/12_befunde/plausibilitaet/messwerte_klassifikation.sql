-- FL 1.1-1.4, 1.3.2.4: the links of the classification that lead nowhere, in either direction.
with dxg as (select * from {{ ref('dxg_regeln') }}),

dxg_atc as (select * from {{ eingabe('dxg_atc') }}),

paare as (select * from {{ ref('hierarchiepaare') }}),

vorjahre as (
    select * from {{ ref('bestaende') }}
    where mit_diagnosen and bestand_id > {{ bereinigtes_vorjahr() }}
),

anlage as (
    select distinct vorjahre.bestand_id, rsa_fn.icd_kode(icd_dxg.icd) as kode, icd_dxg.dxg, icd_dxg.krankheit
    from vorjahre
    inner join {{ eingabe('icd_dxg') }} as icd_dxg
        on vorjahre.berichtsjahr = coalesce(icd_dxg.berichtsjahr, vorjahre.berichtsjahr)
),

kodes as (
    select
        bestand_id, kode, anlage.dxg, icd.kode is not null as bekannt,
        ambulant_zulaessig or stationaer_zulaessig as zulaessig
    from anlage
    left join {{ ref('icd_regeln') }} as icd using (bestand_id, kode)
),

pzn as (select * from {{ ref('pzn_regeln') }}),

wirkstoffe as (
    select distinct bestand_id, left(atc, unnest(range(1, 8))) as atc from pzn
),

schreibweisen as (
    select bestand_id, 'pzn' as tabelle, atc from pzn
    union
    select bestand_id, 'dxg_atc', atc from vorjahre, dxg_atc
),

hmg as (
    select distinct hmg, hmg in (select unnest([paare.dominant, paare.dominiert]) from paare) as in_hierarchie from dxg
),

letzte as (select max(hmg) filter (in_hierarchie) as hmg from hmg),

gegeben as (
    select risikogruppe from {{ eingabe('zuschlaege') }}
    union
    select risikogruppe from {{ eingabe('gewichtungsfaktoren') }}
),

-- Each link with whether it is dead
verweise as (
    select bestand_id, 'icd_dxg' as tabelle, 'dxg_ohne_icd' as pruefung, dxg as name, count(kodes.kode) = 0 as tot
    from vorjahre
    cross join dxg
    left join kodes using (bestand_id, dxg)
    group by all
    union
    select bestand_id, 'icd_meta', 'icd_ohne_meta', kode, not bekannt from kodes
    union
    select bestand_id, 'icd_meta', 'icd_unzulaessig', kode, not zulaessig from kodes
    where bekannt
    union
    select bestand_id, 'icd_dxg', 'dxg_ausser_grenzen', dxg.dxg, count_if(unpassend) > 0.7 * count(*)
    from (select lieferung_id, unpassend, unnest(dxg) as dxg_id from {{ ref('probe_meldungen') }}) as diagnosen
    inner join {{ ref('probe_lieferungen') }} using (lieferung_id)
    inner join dxg using (dxg_id)
    where tabelle = 'sa600'
    group by bestand_id, dxg.dxg
    having count(*) >= 10
    union
    select bestand_id, 'hierarchie', 'hmg_ohne_hierarchie', hmg, not in_hierarchie from vorjahre, hmg
    union
    -- An Anlage that was cut off lacks the last numbers.
    select bestand_id, 'hierarchie', 'hmg_nach_hierarchie', hmg.hmg, hmg.hmg > letzte.hmg from vorjahre, hmg, letzte
    union
    select bestand_id, 'dxg', 'atc_ohne_pruefung', dxg, not mit_arzneimittel and sonderfall = 0
    from vorjahre, dxg
    semi join dxg_atc using (dxg)
    union
    select vorjahre.bestand_id, 'dxg_atc', 'atc_ohne_pzn', dxg_atc.atc, wirkstoffe.atc is null
    from vorjahre
    cross join dxg_atc
    left join wirkstoffe on vorjahre.bestand_id = wirkstoffe.bestand_id and dxg_atc.atc = wirkstoffe.atc
    union
    select vorjahre.bestand_id, 'pzn', 'dxg_ohne_pzn', dxg.dxg, count(pzn.dxg_id) = 0
    from vorjahre
    cross join dxg
    semi join dxg_atc on dxg.dxg = dxg_atc.dxg
    left join pzn on vorjahre.bestand_id = pzn.bestand_id and dxg.dxg_id = pzn.dxg_id
    where dxg.mit_arzneimittel or dxg.sonderfall != 0
    group by all
    union
    select
        bestand_id, tabelle, 'atc_verschrieben', atc,
        not regexp_full_match(atc, '[A-Z](\d\d([A-Z]([A-Z](\d\d)?)?)?)?')
    from schreibweisen
    where atc is not null
    union
    select bestand_id, 'pzn', 'pzn_ohne_bt', pzn, ddd_je_packung <= 0 from pzn
    where dxg_id is not null
    union
    select bestand_id, 'dxg', 'dxg_stationaer', dxg, stationaer_erforderlich from vorjahre, dxg
    union
    select bestand_id, 'dxg', 'dxg_akut', dxg, akut from vorjahre, dxg
    where mit_arzneimittel
    union
    select bestand_id, 'dxg', 'sonderfall_ohne_dxg', sonderfaelle.dxg, sonderfaelle.dxg not in (select dxg.dxg from dxg)
    from vorjahre, ({{ geltende_regeln('regeln_sonderfaelle', 'dxg') }}) as sonderfaelle
),

-- What an HMG is worth before any restriction, or else as it is given
geschaetzt as (
    select lauf, risikogruppe, avg(koeffizient) as wert, max(standardfehler) as fehler
    from {{ ref('regressionsrunden') }}
    where runde = 1 and rechnung in ('alle_hmg', 'endgueltig')
    group by all
),

werte as (
    select * from geschaetzt
    union all
    select lauf, risikogruppe, zu_abschlag_je_tag, 0 from {{ ref('zuschlaege') }}
    anti join geschaetzt using (lauf)
    where zu_abschlag_je_tag != 0
),

messwerte as (
    select
        bestand_id, tabelle, list(name order by name) filter (tot) as namen,
        unnest(rsa_fn.messwert(pruefung, count_if(tot), count(*)))
    from verweise
    group by bestand_id, tabelle, pruefung
    union all by name
    select
        bestand_id, 'icd_dxg' as tabelle,
        unnest(rsa_fn.messwert('krankheiten_je_dxg', count(distinct krankheit), count(distinct dxg)))
    from anlage
    group by bestand_id
    union all by name
    select bestand_id, 'pzn' as tabelle, unnest(rsa_fn.messwert('ddd_je_packung', median(ddd_je_packung), 1))
    from pzn
    where erste_zeile
    group by bestand_id
)

select laeufe.lauf, messwerte.* exclude (bestand_id)
from messwerte
inner join {{ ref('laeufe') }} as laeufe on messwerte.bestand_id = laeufe.vorjahr_id and laeufe.gruppierung
union all by name
select
    lauf, tabelle, [tabelle] as namen, unnest(rsa_fn.messwert('tabelle_leer', lieferungen.zeilen = 0, 1))
from {{ ref('gelesene_tabellen') }}
inner join {{ ref('lieferungen') }} as lieferungen using (tabelle)
where lieferungen.zeilen = 0
union all by name
select
    lauf, 'hierarchie' as tabelle,
    unnest(rsa_fn.messwert('hierarchie_verkehrt', count_if(oben.wert < unten.wert), count(*)))
from paare
inner join werte as oben on paare.dominant = oben.risikogruppe
inner join werte as unten using (lauf)
semi join {{ ref('laeufe') }} as laeufe on oben.lauf = laeufe.lauf and laeufe.gruppierung
where
    paare.dominiert = unten.risikogruppe
    and abs(oben.wert - unten.wert) > 3 * sqrt(pow(oben.fehler, 2) + pow(unten.fehler, 2))
group by lauf
union all by name
-- Given Zuschläge and weights of HMG that the classification does not have are never paid.
select
    laeufe.lauf, 'dxg' as tabelle,
    list(gegeben.risikogruppe order by gegeben.risikogruppe) filter (hmg.hmg is null) as namen,
    unnest(rsa_fn.messwert('hmg_ohne_dxg', count_if(hmg.hmg is null), count(*)))
from {{ ref('laeufe') }} as laeufe
cross join gegeben
left join hmg on gegeben.risikogruppe = hmg.hmg
where laeufe.gruppierung and gegeben.risikogruppe like 'HMG%'
group by laeufe.lauf
