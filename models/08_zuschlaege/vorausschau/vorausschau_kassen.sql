-- VB S.1.e, T.1.c, § 14 RSAV: a Kasse's figures in the two Läufe of a forecast. Members and Risikopool grow with the
-- insured years, and the own Krankengeld with the days of entitlement. What is lacking counts as 0.
with tage as (
    select
        lauf, betriebsnummer,
        sum(if(teilt_auf, menge, 0))::bigint as tage,
        sum(if(art = 'dmp', menge, 0))::bigint as tage_dmp,
        sum(if(art in ('kagg', 'kemg'), menge, 0))::bigint as tage_krankengeld
    from {{ ref('vorausschau_mengen') }}
    group by all
),

faktoren as (
    select
        tage.*,
        tage.tage / basis.tage as bestand,
        coalesce(tage.tage_krankengeld / nullif(basis.tage_krankengeld, 0), bestand) as anspruch,
        if(tage.lauf = 'VS', rsa_fn.kalendertage(plan.basisjahr) / rsa_fn.kalendertage(plan.jahr), 1) as kalender
    from tage
    inner join tage as basis on tage.betriebsnummer = basis.betriebsnummer and basis.lauf = 'VS_BASIS'
    cross join {{ ref('vorausschau_plan') }} as plan
)

select
    lauf, betriebsnummer, kassen.knappschaft, tage, tage_dmp,
    if(lauf = 'VS', historie.teuerung, 1) as niveau,
    round(coalesce(historie.mitglieder, 0) * bestand * kalender)::bigint as mitglieder,
    rsa_fn.auf_cent(coalesce(historie.krankengeld, 0) * anspruch * niveau) as krankengeld,
    rsa_fn.auf_cent(coalesce(historie.krankengeld_voll, 0) * anspruch * niveau) as krankengeld_voll,
    rsa_fn.auf_cent(coalesce(historie.risikopool, 0) * bestand * niveau) as risikopool
from faktoren
inner join {{ ref('kassen') }} as kassen using (lauf, betriebsnummer)
inner join {{ ref('vorausschau_historie') }} as historie using (betriebsnummer)
