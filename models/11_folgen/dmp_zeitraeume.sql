-- § 15 Abs. 7, § 24 Abs. 1-3, § 25 Abs. 2 RSAV: the part of the year in which an enrolment earns the DMP-Pauschale.
-- Quarters are numbered as 4 * year + quarter - 1.
-- depends_on: {{ ref('freigabe_eingabe') }}
with regel as (
    select
        jahr,
        (dmp_frist_tage + dmp_nachfrist_tage)::integer as frist,
        dmp_fehlende_dokumentationen as fehlende,
        dmp_unterbrechung_monate::integer as unterbrechung,
        dmp_ausnahme_von::integer // 10 * 4 + dmp_ausnahme_von::integer % 10 - 1 as ausnahme_von,
        dmp_ausnahme_bis::integer // 10 * 4 + dmp_ausnahme_bis::integer % 10 - 1 as ausnahme_bis
    from {{ ref('regel') }}
),

kassen as (
    select je_lauf.lauf, je_lauf.gemeldet as betriebsnummer, je_lauf.betriebsnummer as kasse
    from {{ ref('kassen_je_lauf') }} as je_lauf
    semi join {{ ref('laeufe') }} as laeufe on je_lauf.lauf = laeufe.lauf and laeufe.ist_ja
),

einschreibungen as materialized (
    select *, row_number() over () as id, greatest(diagnose, erstdokumentation, einwilligung, information) as beginn
    from {{ eingabe('dmp_einschreibungen') }} inner join kassen using (betriebsnummer)
),

dokumente as (
    select id, erstdokumentation as datum from einschreibungen
    union
    select einschreibungen.id, folge.datum
    from {{ eingabe('dmp_dokumentationen') }} as folge
    inner join kassen using (betriebsnummer)
    inner join einschreibungen using (lauf, kasse, pseudonym, programm)
    cross join regel
    where
        folge.datum > einschreibungen.erstdokumentation and (
            folge.eingang <= last_day(date_trunc('quarter', folge.datum) + interval 2 month) + regel.frist
            or 4 * year(folge.datum) + quarter(folge.datum) - 1 between regel.ausnahme_von and regel.ausnahme_bis
        )
),

luecken as (
    select
        id,
        dokumente.datum,
        4 * year(dokumente.datum) + quarter(dokumente.datum) - 1 as quartal,
        lead(dokumente.datum) over (partition by id order by dokumente.datum) as naechstes,
        -- Without a later document, the quarters count whose deadline had passed by the datenstand.
        coalesce(naechstes, einschreibungen.datenstand - regel.frist) as grenze,
        unnest(range(quartal + einschreibungen.intervall, 4 * year(grenze) + quarter(grenze) - 1, intervall)) as faellig
    from dokumente
    inner join einschreibungen using (id)
    cross join regel
),

-- § 15 Abs. 7 Satz 3 Nr. 3 with § 24 Abs. 2 Nr. 2 c and Abs. 2a, then with Nr. 2 a and b
beendet as (
    select luecken.id, luecken.datum as ende
    from luecken, regel
    where luecken.faellig not between regel.ausnahme_von and regel.ausnahme_bis
    group by luecken.id, luecken.datum, regel.fehlende
    having count(*) >= regel.fehlende
    union all
    select id, coalesce(max(dokumente.datum) filter (dokumente.datum <= teilnahme_ende), min(teilnahme_ende))
    from einschreibungen
    inner join dokumente using (id)
    where teilnahme_ende is not null
    group by id
),

zeiten as (
    select
        einschreibungen.id,
        einschreibungen.beginn,
        zeiten.von,
        coalesce(zeiten.bis, date '9999-01-01') as letzter_tag,
        max(letzter_tag) over (
            partition by einschreibungen.id order by zeiten.von, letzter_tag
            rows between unbounded preceding and 1 preceding
        ) as zuvor
    from {{ eingabe('dmp_zugehoerigkeit') }} as zeiten
    inner join kassen using (betriebsnummer)
    inner join einschreibungen using (lauf, kasse, pseudonym)
),

-- § 24 Abs. 3: participation goes on after a short interruption, if a Folgedokumentation follows.
unterbrochen as (
    select zeiten.id, zeiten.zuvor as ende
    from zeiten, regel
    where
        zeiten.von > zeiten.zuvor + 1 and zeiten.zuvor >= zeiten.beginn and (
            zeiten.von > zeiten.zuvor + 1 + to_months(regel.unterbrechung)
            or not exists (
                select 1 from dokumente
                where dokumente.id = zeiten.id and dokumente.datum >= zeiten.von
            )
        )
),

enden as (
    select id, min(ende) as ende from (
        select * from beendet
        union all
        select * from unterbrochen
    ) as gruende
    group by id
)

select
    einschreibungen.lauf,
    einschreibungen.kasse as betriebsnummer,
    einschreibungen.pseudonym,
    einschreibungen.programm,
    greatest(einschreibungen.beginn, zeiten.von, make_date(regel.jahr, 1, 1)) as von,
    least(zulassung_ende, widerruf, enden.ende, zeiten.letzter_tag, make_date(regel.jahr, 12, 31)) as bis
from einschreibungen
inner join zeiten using (id)
left join enden using (id)
cross join regel
