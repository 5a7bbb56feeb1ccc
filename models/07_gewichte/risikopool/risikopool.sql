-- § 14 Abs. 3 RSAV: the Risikopool amounts, computed or given, and their part for Auslandsversicherte (VB R.5.d.i).
with laeufe as (select * from {{ ref('laeufe_risikopool') }})

-- Satz 1, 2
select
    laeufe.lauf,
    laeufe.betriebsnummer,
    coalesce(sum(faelle.betrag), 0)::decimal(28, 8) as betrag,
    coalesce(sum(faelle.betrag) filter (faelle.ausland), 0)::decimal(28, 8) as betrag_ausland,
    count(faelle.person_id) as versicherte
from laeufe
left join {{ ref('risikopool_faelle') }} as faelle
    on laeufe.lauf_id = faelle.lauf_id and laeufe.betriebsnummer = faelle.betriebsnummer
where not laeufe.gegeben
group by all
union all
-- A merged Kasse's part for Auslandsversicherte is known only if that of each predecessor is.
select
    laeufe.lauf,
    laeufe.betriebsnummer,
    sum(eingabe.betrag)::decimal(28, 8) as betrag,
    if(bool_and(eingabe.betrag_ausland is not null), sum(eingabe.betrag_ausland), null)::decimal(28, 8)
        as betrag_ausland,
    null::bigint as versicherte
from laeufe
inner join {{ ref('kassen_je_lauf') }} as kassen
    on laeufe.lauf = kassen.lauf and laeufe.betriebsnummer = kassen.betriebsnummer
inner join {{ eingabe('risikopool') }} as eingabe on kassen.gemeldet = eingabe.betriebsnummer
where laeufe.gegeben and (eingabe.lauf = laeufe.betraege_aus or (eingabe.lauf is null and laeufe.aus_jahresausgleich))
group by all
