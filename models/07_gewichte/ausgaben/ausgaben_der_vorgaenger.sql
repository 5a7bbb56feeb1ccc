-- § 14 Abs. 3 Satz 2 RSAV, VB Q.4: whose refund factors apply to a Korrekturmeldung if Kassen have merged since the
-- Jahresausgleich. They are those of the Kasse that insured the person, under whichever number it is now reported.
{{ config(materialized='in_scheiben') }}

with vorgaenger as (
    select korrektur.lauf_id, korrektur.grundlage_bestand_id, heute.kasse_id, damals.kasse_id as damals, damals.laokg
    from {{ ref('korrekturmeldungen') }} as korrektur
    inner join {{ ref('erstattungsfaktoren') }} as damals on korrektur.grundlage = damals.lauf
    inner join {{ ref('kassen_je_lauf') }} as heute
        on korrektur.lauf = heute.lauf and damals.betriebsnummer = heute.gemeldet
    qualify bool_or(heute.gemeldet != heute.betriebsnummer) over (partition by korrektur.lauf, heute.kasse_id)
),

moegliche as (
    select distinct brutto.person_id, brutto.faktoren_kasse_id, vorgaenger.*
    from {{ ref('ausgaben_brutto') }} as brutto
    inner join vorgaenger using (lauf_id, kasse_id)
    where rsa_fn.in_scheibe(brutto.person_id)
),

mit_tagen as (
    select moegliche.*, sum(saetze.versichertentage) as tage
    from moegliche
    left join {{ ref('stammsaetze') }} as saetze
        on
            moegliche.grundlage_bestand_id = saetze.bestand_id and moegliche.person_id = saetze.person_id
            and moegliche.damals = saetze.kasse_id and rsa_fn.in_scheibe(saetze.person_id)
    group by all
)

select
    lauf_id,
    person_id,
    faktoren_kasse_id,
    -- First one with a master record, then the reporting one, then that with the most days, then that which spent most
    first(damals order by tage is null asc, damals != faktoren_kasse_id asc, tage desc, laokg desc, damals asc)
        as kasse_id
from mit_tagen
group by all
