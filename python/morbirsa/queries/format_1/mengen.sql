-- VB F.0, S.1, IX, § 14 Abs. 2 RSAV: what the person in the slice adds to the items of posten.sql. One row per Kasse
-- and item. A correction keeps the DMP days and the Risikopool of its Jahresausgleich.
with lauf as (select * from laeufe where lauf = $lauf),

eigene as (select zeiten.* from zeiten semi join lauf using (lauf_id)),

zellen as (
    select kasse_id, unnest([agg_id, keg_id, emg_id, blg_id]) as gruppe_id, versichertentage as tage, kopf from eigene
    union all
    select kasse_id, kagg_id, tage_krankengeld, kopf_krankengeld from eigene
    union all
    select kasse_id, unnest(kreise.rgg_ids), versichertentage, kopf
    from eigene inner join kreise using (kreis_id)
    where not ausland
    union all
    select kasse_id, hmg.hmg_id, versichertentage, kopf
    from eigene inner join hmg on eigene.vorjahr_id = hmg.bestand_id and eigene.person_id = hmg.person_id
    where in_scheibe(hmg.person_id)
),

je_gruppe as (
    select
        kassen.betriebsnummer, gruppen.risikogruppe, gruppen.art, lauf.ist_gb,
        if(lauf.zaehlung = 'koepfe', 'heads', 'days') as einheit,
        if(lauf.zaehlung = 'koepfe', bool_or(zellen.kopf)::integer, sum(zellen.tage))::bigint as menge
    from zellen
    cross join lauf
    inner join gruppen on zellen.gruppe_id = gruppen.gruppe_id
    inner join kassen on lauf.lauf = kassen.lauf and zellen.kasse_id = kassen.kasse_id
    group by kassen.betriebsnummer, gruppen.risikogruppe, gruppen.art, lauf.ist_gb, lauf.zaehlung
),

uebernommen as (
    select lauf_id, kasse_id, 'DMP' as posten, 'days' as einheit, tage_dmp::decimal(30, 12) as menge from zeiten
    union all
    select
        lauf_id, kasse_id, 'spending above the threshold', 'EUR',
        laokg::decimal(30, 12) - regel.risikopool_schwellenwert
    from risikopool_faelle, regel
    where in_scheibe(person_id)
),

posten as (
    select betriebsnummer, 0 as folge, 'Grundpauschale' as posten, einheit, menge from je_gruppe
    where art in ('agg', 'ausagg')
    union all
    select betriebsnummer, 1, risikogruppe, einheit, menge from je_gruppe
    union all
    select betriebsnummer, 2, 'Angleichung of the Grundpauschale, ' || art, einheit, menge from je_gruppe
    where art in ('agg', 'ausagg') and ist_gb
    union all
    select heute.betriebsnummer, 3, uebernommen.posten, uebernommen.einheit, uebernommen.menge
    from lauf
    inner join laeufe as damals on coalesce(lauf.grundlage, lauf.lauf) = damals.lauf and not lauf.ist_gb
    inner join uebernommen on damals.lauf_id = uebernommen.lauf_id
    inner join kassen on damals.lauf = kassen.lauf and uebernommen.kasse_id = kassen.kasse_id
    inner join kassen_je_lauf as heute on lauf.lauf = heute.lauf and kassen.betriebsnummer = heute.gemeldet
)

select betriebsnummer, posten, einheit, sum(posten.menge) as menge from posten
group by betriebsnummer, folge, posten, einheit
having sum(posten.menge) != 0
order by betriebsnummer, folge, posten
