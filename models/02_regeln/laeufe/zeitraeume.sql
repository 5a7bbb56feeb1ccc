-- VB K, M.1, N.1, O.1, § 18 Abs. 4 RSAV: every month or longer period for which some Lauf of the year fixes an amount,
-- first as an instalment and then as a correction. `quellen` are the months of the statistics that it reads; it is
-- `berechnet` if this run has its Lauf and these months.
with alle as (select * from {{ ref('alle_laeufe') }}),

gemeldet as (
    select coalesce(list(distinct monat order by monat), []) as monate from {{ ref('monatsstatistik') }}
    where versicherte is not null
),

monate as (select unnest(range(1, 13))::tinyint as monat),

plan as (
    select
        alle.lauf, 'abschlag' as art, 0 as folge, monate.monat as von, monate.monat as bis,
        make_date(alle.jahr, monate.monat, 1) as fusionsstand,
        [monate.monat - 1] as quellen
    from alle
    inner join monate on monate.monat between alle.abschlag_von and alle.abschlag_bis
    union all
    select
        alle.lauf, 'korrektur', alle.folge, monate.monat as von, monate.monat as bis, alle.fusionsstand,
        case
            when monate.monat = 1 then [0, 2]
            when monate.monat = alle.korrektur_bis and monate.monat not in gemeldet.monate then [monate.monat - 1]
            else [monate.monat]
        end
    from alle
    cross join gemeldet
    inner join monate on monate.monat between alle.korrektur_von and alle.korrektur_bis and alle.zaehlung = 'koepfe'
    union all
    select
        lauf, 'korrektur', folge, korrektur_von, korrektur_bis, fusionsstand,
        if(verfahren = 'grundlagenbescheid', range(korrektur_von, korrektur_bis + 1), [])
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
    (laeufe.ist_gb or laeufe.zahlungen) is true and list_has_all(gemeldet.monate, plan.quellen) as berechnet
from plan
cross join gemeldet
left join {{ ref('laeufe') }} as laeufe on plan.lauf = laeufe.lauf
