-- § 14 Abs. 2, 3 RSAV: spending that earns no Risikopool amount, and gaps in its Korrekturmeldung.
with kassen as (select * from {{ ref('laeufe_risikopool') }}),

laeufe as (select * from {{ ref('laeufe_ausgaben') }}),

korrekturen as (select * from {{ ref('korrekturmeldungen') }}),

-- The cases of the Jahresausgleich at the Kassen that sent a Korrekturmeldung
faelle as materialized (
    select kassen.lauf_id, kassen.kasse_id, faelle.person_id
    from korrekturen
    inner join {{ ref('risikopool_faelle') }} as faelle on korrekturen.grundlage_id = faelle.lauf_id
    inner join {{ ref('kassen_je_lauf') }} as heute
        on korrekturen.lauf = heute.lauf and faelle.betriebsnummer = heute.gemeldet
    inner join kassen on heute.lauf = kassen.lauf and heute.kasse_id = kassen.kasse_id
    where kassen.betraege_aus = kassen.lauf
),

wieder_gemeldet as materialized (
    select * from {{ ref('ausgaben_brutto') }} semi join faelle using (lauf_id, kasse_id, person_id)
),

ohne_korrekturmeldung as (
    select
        lauf, korrekturen.tabelle, 'Kasse without a Korrekturmeldung' as grund,
        'keeps the Risikopool amounts of the Jahresausgleich' as folge, betriebsnummer as name
    from kassen
    inner join korrekturen using (lauf)
    inner join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
    where kassen.betraege_aus != kassen.lauf and tage.tage > 0
)

select
    laeufe.lauf, laeufe.satzart as tabelle, 'no master record at the Kasse' as grund,
    'no Risikopool amount there (§ 14 Abs. 2 RSAV)' as folge, sum(fremde.zeilen)::bigint as anzahl, true as warnung
from {{ ref('ausgaben_ohne_versicherung') }} as fremde
inner join laeufe using (lauf_id)
group by all
union all
select
    laeufe.lauf, laeufe.satzart, 'Risikopool cases of the Jahresausgleich that the Korrekturmeldung lacks',
    'they earn nothing, as it replaces the Erstmeldung', count(*), true
from faelle
inner join laeufe using (lauf_id)
anti join wieder_gemeldet using (lauf_id, kasse_id, person_id)
group by all
union all by name
{{ als_warnungen('ohne_korrekturmeldung') }}
