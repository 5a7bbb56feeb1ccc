-- VB K, M.1, N.1, O.1, § 18 Abs. 4 RSAV: every month or longer period for which some Lauf of the year fixes an amount,
-- first as an instalment and then as a correction. `quellen` are the months of the KM1 that it reads, and `quellen_dmp`
-- those of KM6 and KM7; it is `berechnet` if this run has its Lauf and these months.
with alle as (select * from {{ ref('alle_laeufe') }}),

gemeldet as (
    select
        coalesce(list(distinct monat order by monat) filter (versicherte is not null), []) as km1,
        -- Without any KM7, or without KM6, the months that need them are refused and not left out.
        coalesce(list(distinct monat order by monat) filter (dmp_versicherte is not null and monat > 1), range(13))
        || [-1, 0, 1] as km7
    from {{ ref('monatsstatistik') }}
),

monate as (select unnest(range(1, 13))::tinyint as monat),

-- L: an instalment rests on the month before, or by § 17 Abs. 1 Satz 3 RSAV on the one before that. Where KM1 lacks
-- the latter, the month before stands in.
abschlaege as (
    select
        monate.monat,
        monate.monat - coalesce(regel.abschlag_monate_zurueck, 1)::tinyint as vorgesehen,
        vorgesehen not in gemeldet.km1 and monate.monat - 1 in gemeldet.km1 as ersatzweise,
        if(ersatzweise, monate.monat - 1, vorgesehen) as quelle
    from monate, gemeldet, {{ ref('regel') }} as regel
),

plan as (
    select
        alle.lauf, 'abschlag' as art, 0 as folge, abschlaege.monat as von, abschlaege.monat as bis,
        make_date(alle.jahr, abschlaege.monat, 1) as fusionsstand, [abschlaege.quelle] as quellen,
        quellen as quellen_dmp, abschlaege.ersatzweise
    from alle
    inner join abschlaege on abschlaege.monat between alle.abschlag_von and alle.abschlag_bis
    union all
    -- M.1, N.1: each statistic by itself
    select
        alle.lauf, 'korrektur', alle.folge, monate.monat as von, monate.monat as bis, alle.fusionsstand,
        rsa_fn.anzusetzende_monate(monate.monat, alle.korrektur_bis, gemeldet.km1),
        rsa_fn.anzusetzende_monate(monate.monat, alle.korrektur_bis, gemeldet.km7), false
    from alle
    cross join gemeldet
    inner join monate on monate.monat between alle.korrektur_von and alle.korrektur_bis and alle.zaehlung = 'koepfe'
    union all
    -- N.1, O.1: the members of all its months
    select
        lauf, 'korrektur', folge, korrektur_von, korrektur_bis, fusionsstand,
        if(verfahren = 'grundlagenbescheid', range(korrektur_von, korrektur_bis + 1), []), [], false
    from alle
    where zaehlung = 'tage' and korrektur_von is not null
)

select
    (row_number() over (order by plan.folge, plan.von))::smallint as zeitraum_id,
    plan.*,
    -- The next correction that covers this period replaces its amount.
    (
        select arg_min(spaeter.lauf, spaeter.folge) from alle as spaeter
        where spaeter.folge > plan.folge and spaeter.korrektur_von <= plan.von and spaeter.korrektur_bis >= plan.bis
    ) as abgeloest_durch,
    list_has_all(gemeldet.km1, plan.quellen) as mit_km1,
    (laeufe.ist_gb or laeufe.zahlungen) is true and mit_km1 and list_has_all(gemeldet.km7, plan.quellen_dmp)
        as berechnet
from plan
cross join gemeldet
left join {{ ref('laeufe') }} as laeufe on plan.lauf = laeufe.lauf
