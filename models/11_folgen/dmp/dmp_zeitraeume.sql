-- § 15 Abs. 7, § 24 Abs. 3 RSAV: the part of the year in which an enrolment earns the DMP-Pauschale.
with einschreibungen as (select * from {{ ref('dmp_beginn') }}),

regel as (select * from {{ ref('regel') }}),

dokumentiert as (
    select einschreibung_id, max(datum) as zuletzt from {{ ref('dmp_dokumente') }}
    where not vorbehalt
    group by all
),

zugehoerigkeit as (
    select
        einschreibungen.einschreibung_id,
        einschreibungen.beginn,
        gemeldet.von as erster_tag,
        coalesce(gemeldet.bis, date 'infinity') as letzter_tag,
        max(letzter_tag) over (
            partition by einschreibungen.einschreibung_id order by erster_tag, letzter_tag
            rows between unbounded preceding and 1 preceding
        ) as letzter_tag_zuvor
    from einschreibungen
    inner join {{ ref('kassen_je_lauf') }} as kassen using (lauf, betriebsnummer)
    inner join {{ eingabe('dmp_zugehoerigkeit') }} as gemeldet
        on kassen.gemeldet = gemeldet.betriebsnummer and einschreibungen.pseudonym = gemeldet.pseudonym
),

-- § 24 Abs. 3: after an Unterbrechung der Zugehörigkeit of not more than six months, participation can go on by a
-- Folgedokumentation.
unterbrechungen as (
    select
        einschreibung_id,
        letzter_tag_zuvor,
        letzter_tag_zuvor + 1 as unterbrochen_ab,
        (unterbrochen_ab + to_months(regel.dmp_unterbrechung_monate::integer))::date as monate_spaeter,
        -- § 188 Abs. 3 BGB: if the last month lacks the day, the months end with its last day.
        erster_tag <= monate_spaeter + (day(monate_spaeter) < day(unterbrochen_ab))::integer as kurz,
        dokumentiert.zuletzt >= erster_tag as mit_folgedokumentation
    from zugehoerigkeit
    inner join dokumentiert using (einschreibung_id)
    cross join regel
    where erster_tag > letzter_tag_zuvor + 1 and letzter_tag_zuvor >= zugehoerigkeit.beginn
),

enden as (
    -- § 15 Abs. 7 Satz 3
    select einschreibung_id, ende from {{ ref('dmp_enden') }}
    union all
    select einschreibung_id, letzter_tag_zuvor from unterbrechungen
    where not (kurz and mit_folgedokumentation)
),

erstes_ende as (
    select einschreibung_id, min(ende) as ende from enden
    group by all
)

select
    einschreibungen.lauf,
    einschreibungen.betriebsnummer,
    einschreibungen.pseudonym,
    einschreibungen.programm,
    -- § 15 Abs. 7 Satz 1, and Satz 2: a new period begins with the day of the renewed Zugehörigkeit
    greatest(einschreibungen.beginn, zugehoerigkeit.erster_tag, make_date(regel.jahr, 1, 1)) as von,
    least(erstes_ende.ende, zugehoerigkeit.letzter_tag, make_date(regel.jahr, 12, 31)) as bis
from einschreibungen
inner join zugehoerigkeit using (einschreibung_id)
left join erstes_ende using (einschreibung_id)
cross join regel
