-- VB S.1, S.2: where each person was insured in the Lauf's year and the year before. The prior year's records may be
-- numbered at another Fusionsstand, so Kassen are compared by their Betriebsnummer.
{{ config(materialized='view') }}

select
    laeufe.lauf_id,
    saetze.person_id,
    heute.kasse_id,
    bool_or(saetze.bestand_id = laeufe.bestand_id) as versichert,
    bool_or(saetze.bestand_id = laeufe.vorjahr_id) as im_vorjahr,
    bool_or(saetze.bestand_id = laeufe.bestand_id and saetze.letzter_tag) as am_ende,
    bool_or(saetze.bestand_id = laeufe.vorjahr_id and saetze.letzter_tag) as am_anfang
from {{ ref('laeufe_merkmale') }} as laeufe
inner join {{ ref('bestaende') }} as bestaende on bestaende.bestand_id in (laeufe.bestand_id, laeufe.vorjahr_id)
inner join {{ ref('kassen') }} as damals on bestaende.lauf = damals.lauf
inner join {{ ref('kassen_je_lauf') }} as heute on laeufe.lauf = heute.lauf and damals.betriebsnummer = heute.gemeldet
inner join {{ ref('stammsaetze_fusioniert') }} as saetze
    on bestaende.bestand_id = saetze.bestand_id and damals.kasse_id = saetze.kasse_id
where rsa_fn.in_scheibe(saetze.person_id)
group by all
