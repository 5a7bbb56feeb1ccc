-- § 14 Abs. 3 RSAV: the Risikopool amounts, computed or given, and their part for Auslandsversicherte (VB R.5.d.i).
with laeufe as (select * from {{ ref('laeufe_risikopool') }}),

kassen_je_lauf as (select * from {{ ref('kassen_je_lauf') }}),

-- § 14 Abs. 3 Satz 1 RSAV
berechnet as (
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
    where laeufe.betraege_aus = 'ausgaben'
    group by all
),

-- A merged Kasse's part for Auslandsversicherte is known only if that of each predecessor is.
gegeben as (
    select
        laeufe.lauf,
        kassen.betriebsnummer,
        sum(eingabe.betrag)::decimal(28, 8) as betrag,
        if(bool_and(eingabe.betrag_ausland is not null), sum(eingabe.betrag_ausland), null)::decimal(28, 8)
            as betrag_ausland,
        null::bigint as versicherte
    from {{ eingabe('risikopool') }} as eingabe
    inner join laeufe on laeufe.lauf = coalesce(eingabe.lauf, laeufe.lauf) and laeufe.betraege_aus = 'eingabe'
    inner join kassen_je_lauf as kassen on laeufe.lauf = kassen.lauf and eingabe.betriebsnummer = kassen.gemeldet
    group by all
),

jahresausgleich as (
    select * from berechnet
    union all
    select * from gegeben
),

-- VB IX: a correction takes over the amounts of its Jahresausgleich, at its own Fusionsstand.
uebernommen as (
    select
        laeufe.lauf,
        kassen.betriebsnummer,
        sum(damals.betrag)::decimal(28, 8) as betrag,
        sum(damals.betrag_ausland)::decimal(28, 8) as betrag_ausland,
        sum(damals.versicherte)::bigint as versicherte
    from laeufe
    inner join jahresausgleich as damals on laeufe.grundlage = damals.lauf
    inner join kassen_je_lauf as kassen on laeufe.lauf = kassen.lauf and damals.betriebsnummer = kassen.gemeldet
    where laeufe.betraege_aus = 'grundlage'
    group by all
)

select * from jahresausgleich
union all
select * from uebernommen
