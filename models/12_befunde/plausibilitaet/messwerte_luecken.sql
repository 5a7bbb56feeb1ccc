-- § 7 Abs. 1 RSAV: what a table lacks altogether: a run of insured, or a chapter of codes. A table that was cut off, or
-- lost a part, lacks a run in the order of the master data or of the pseudonyms, even if all Kassen lost as much.
with lieferungen as (select * from {{ ref('probe_lieferungen') }}),

versicherte as (select * from {{ ref('probe_versicherte') }}),

gesucht as (
    select lieferung_id, betriebsnummer, stelle, pseudonym, zeilen > 0 as gefunden from {{ ref('probe_personen') }}
    union all
    -- In the master data, those who were insured at the end of the year before
    select lieferung_id, davor.betriebsnummer, davor.stelle, davor.pseudonym, jetzt.pseudonym is not null
    from lieferungen
    inner join versicherte as davor on lieferungen.davor_id = davor.stamm_id and davor.bleibt and zeitraum = 'GJ'
    left join versicherte as jetzt on lieferungen.lieferung_id = jetzt.stamm_id and davor.pseudonym = jetzt.pseudonym
),

-- The insured of one run have the same number of finds before them.
gezaehlt as (
    select
        lieferung_id, betriebsnummer, gefunden, count(*) over kasse as personen, count_if(gefunden) over kasse as alle,
        count_if(gefunden) over (kasse order by stelle rows unbounded preceding) as nach_stelle,
        count_if(gefunden) over (kasse order by pseudonym rows unbounded preceding) as nach_pseudonym
    from gesucht
    window kasse as (partition by lieferung_id, betriebsnummer)
),

-- A run counts if chance would give it less than once in ten million deliveries. The base is the share of the others
-- who have no row, with one added to each side so that it is neither 0 nor 1.
luecken as (
    select lieferung_id, betriebsnummer, personen, reihenfolge, count(*) as laenge
    from gezaehlt
    unpivot (funde for reihenfolge in (nach_stelle, nach_pseudonym))
    where not gefunden and alle > 0
    group by lieferung_id, betriebsnummer, personen, alle, reihenfolge, funde
    having personen * pow((personen - laenge - alle + 1) / (personen - laenge + 2), laenge) < 1e-7
),

katalog as (
    select bestand_id, unnest(['sa500', 'sa600']) as tabelle, kode from {{ ref('icd_regeln') }}
    where anlage_1 is not null
    union
    select bestand_id, 'sa400', atc from {{ ref('pzn_regeln') }}
    where dxg_id is not null
),

-- The share of the codes leading to a DxG that begin with each letter, or end in each digit
muster as (
    select bestand_id, tabelle, teil, 2 * count(*) / sum(count(*)) over (partition by bestand_id, tabelle) as anteil
    from (select *, unnest([left(kode, 1) || '*', '*' || right(kode, 1)]) as teil from katalog) as kodes
    group by bestand_id, tabelle, teil
),

kodes as (
    select
        lieferung_id, betriebsnummer, histogram(left(kode, 1) || '*') as anfang, count(kode) as anzahl,
        histogram('*' || right(kode, 1)) as ende
    from {{ ref('probe_meldungen') }}
    group by all
)

select unnest(laeufe) as lauf, tabelle, bezug, messwerte.* exclude (lieferung_id)
from (
    select lieferung_id, betriebsnummer, unnest(rsa_fn.messwert('luecke', sum(laenge), personen)) from luecken
    group by lieferung_id, betriebsnummer, personen, reihenfolge
    qualify row_number() over (partition by lieferung_id, betriebsnummer order by sum(laenge) desc) = 1
    union all by name
    select
        lieferung_id, betriebsnummer, teil,
        unnest(rsa_fn.messwert('kapitel', coalesce(anfang[teil], ende[teil], 0), anzahl * anteil))
    from kodes
    inner join {{ ref('probe_lieferungen') }} using (lieferung_id)
    inner join muster using (bestand_id, tabelle)
) as messwerte
inner join lieferungen using (lieferung_id)
