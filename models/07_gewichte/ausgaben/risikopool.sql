-- § 14 Abs. 3 RSAV: the Risikopool amounts, computed or given, and their part for Auslandsversicherte (VB R.5.d.i).
with laeufe as (select * from {{ ref('laeufe') }}),

jahresausgleich as (
    select
        laeufe.lauf,
        kassen.betriebsnummer,
        coalesce(sum(faelle.betrag), 0)::decimal(28, 8) as betrag,
        coalesce(sum(faelle.betrag) filter (faelle.ausland), 0)::decimal(28, 8) as betrag_ausland,
        count(faelle.person_id) as versicherte
    from laeufe
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf
    left join {{ ref('risikopool_faelle') }} as faelle
        on laeufe.lauf_id = faelle.lauf_id and kassen.kasse_id = faelle.kasse_id
    where laeufe.risikopool
    group by all
    union all
    select
        laeufe.lauf,
        kassen.betriebsnummer,
        sum(gegeben.betrag)::decimal(28, 8) as betrag,
        if(bool_and(gegeben.betrag_ausland is not null), sum(gegeben.betrag_ausland), null)::decimal(28, 8)
            as betrag_ausland,
        null as versicherte
    from {{ eingabe('risikopool') }} as gegeben
    inner join laeufe on laeufe.lauf = coalesce(gegeben.lauf, laeufe.lauf) and laeufe.risikopool_gegeben
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and gegeben.betriebsnummer = kassen.gemeldet
    group by all
)

select * from jahresausgleich
union all
-- VB IX: a correction leaves the spending data, and so the amounts, as they were.
select
    laeufe.lauf,
    kassen.betriebsnummer,
    sum(damals.betrag)::decimal(28, 8),
    sum(damals.betrag_ausland)::decimal(28, 8),
    sum(damals.versicherte)::bigint
from laeufe
inner join jahresausgleich as damals on laeufe.grundlage = damals.lauf
inner join
    {{ ref('kassen_je_lauf') }} as kassen
    on laeufe.lauf = kassen.lauf and damals.betriebsnummer = kassen.gemeldet
where laeufe.verfahren = 'korrektur'
group by all
