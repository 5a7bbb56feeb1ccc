-- § 14 Abs. 3 Satz 2, § 18 Abs. 5 Satz 1, § 7 Abs. 4 Satz 2 Nr. 2 RSAV: the corrections that compute the Risikopool
-- again, from the Korrekturmeldung of the spending. They need their insured, and the refund factors of a
-- Jahresausgleich that computed its own.
with laeufe as (select * from {{ ref('laeufe') }})

select
    laeufe.lauf,
    laeufe.lauf_id,
    laeufe.bestand_id,
    damals.lauf as grundlage,
    damals.lauf_id as grundlage_id,
    damals.bestand_id as grundlage_bestand_id,
    umfang.tabelle,
    umfang.berichtsjahr,
    umfang.meldung,
    umfang.zeitraum,
    list(umfang.betriebsnummer order by umfang.betriebsnummer) as meldende_kassen
from laeufe
inner join laeufe as damals on laeufe.grundlage = damals.lauf and damals.risikopool
inner join {{ ref('lieferumfang') }} as umfang
    on damals.ausgaben = umfang.tabelle and damals.berichtsjahr = umfang.berichtsjahr and umfang.meldung = 'KM'
where laeufe.verfahren = 'korrektur' and not laeufe.besetzung_gegeben and not laeufe.risikopool_gegeben
group by all
