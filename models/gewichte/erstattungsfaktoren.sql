-- VB Q.4, C.4.b: the refund factors. One row per Lauf and merged Kasse with spending or refunds.
-- A factor whose denominator is 0 is 1; `ohne_nenner` says so.
with laeufe as (select * from {{ ref('laeufe') }} where regression or risikopool),

brutto as (
    select
        lauf_id,
        kasse_id,
        sum(laokg) as laokg,
        sum(hlb4) as hlb4,
        sum(krankengeld + krankengeld_45) as krankengeld
    from {{ ref('ausgaben_brutto') }}
    where person_id is not null
    group by all
),

summen as (
    select
        laeufe.lauf,
        laeufe.lauf_id,
        kassen.betriebsnummer,
        kassen.kasse_id,
        brutto.kasse_id is not null as mit_ausgaben,
        coalesce(brutto.laokg, 0) as laokg,
        coalesce(brutto.hlb4, 0) as hlb4,
        coalesce(brutto.krankengeld, 0) as krankengeld,
        sum(sa701.kr) as kr,
        sum(sa701.rvz) as rvz,
        sum(sa701.ivkur) as ivkur,
        sum(sa701.eoekg) as eoekg,
        sum(sa701.ekg) as ekg
    from laeufe
    inner join {{ ref('kassen_je_lauf') }} as kassen on laeufe.lauf = kassen.lauf
    left join brutto on laeufe.lauf_id = brutto.lauf_id and kassen.kasse_id = brutto.kasse_id
    left join {{ eingabe('sa701') }} as sa701
        on kassen.gemeldet = sa701.betriebsnummer and laeufe.berichtsjahr = sa701.berichtsjahr
    group by all
)

select
    *,
    if(hlb4 = 0, 1, (hlb4 - kr) / hlb4) as krf,
    if(laokg - kr = 0, 1, (laokg - kr + rvz) / (laokg - kr)) as frvz,
    if(laokg - kr + rvz = 0, 1, (laokg - kr + rvz + ivkur) / (laokg - kr + rvz)) as fivkur,
    if(laokg - kr + rvz + ivkur = 0, 1, (laokg - kr - eoekg + rvz + ivkur) / (laokg - kr + rvz + ivkur)) as eflaokg,
    0 in (hlb4, laokg - kr, laokg - kr + rvz, laokg - kr + rvz + ivkur) as ohne_nenner
from summen
where mit_ausgaben or kr is not null
