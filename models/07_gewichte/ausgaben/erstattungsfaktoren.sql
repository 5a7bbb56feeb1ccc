-- VB Q.4, C.4.b: the refund factors. A factor whose denominator is 0 is 1; `ohne_nenner` says so.
with laeufe as (
    select * from {{ ref('laeufe_ausgaben') }}
    where mit_erstattungsfaktoren
),

brutto as (
    select
        lauf_id,
        kasse_id,
        sum(laokg) as laokg,
        sum(hlb1) as hlb1,
        sum(hlb3) as hlb3,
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
        coalesce(brutto.hlb1, 0) as hlb1,
        coalesce(brutto.hlb3, 0) as hlb3,
        coalesce(brutto.hlb4, 0) as hlb4,
        coalesce(brutto.krankengeld, 0) as krankengeld,
        -- C.4.a
        sum(if(laeufe.mit_air, sa701.air, 0)) as air,
        sum(if(laeufe.mit_iva, sa701.iva, 0)) as iva,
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
    laokg - air - kr - iva as nach_abzuegen,
    nach_abzuegen + rvz + ivkur - eoekg as laokg_netto,
    -- C.4.b.i
    if(hlb3 = 0, 1, (hlb3 - air) / hlb3) as airf,
    -- C.4.b.ii
    if(hlb4 = 0, 1, (hlb4 - kr) / hlb4) as krf,
    -- C.4.b.iii
    if(hlb1 + hlb4 - kr = 0, 1, (hlb1 + hlb4 - kr - iva) / (hlb1 + hlb4 - kr)) as fiva,
    -- C.4.b.iv
    if(nach_abzuegen = 0, 1, (nach_abzuegen + rvz) / nach_abzuegen) as frvz,
    -- C.4.b.v
    if(nach_abzuegen + rvz = 0, 1, (nach_abzuegen + rvz + ivkur) / (nach_abzuegen + rvz)) as fivkur,
    -- C.4.b.vi
    if(nach_abzuegen + rvz + ivkur = 0, 1, laokg_netto / (nach_abzuegen + rvz + ivkur)) as eflaokg,
    0 in (hlb4, nach_abzuegen, nach_abzuegen + rvz, nach_abzuegen + rvz + ivkur)
    or (hlb3 = 0 and air != 0) or (hlb1 + hlb4 - kr = 0 and iva != 0) as ohne_nenner
from summen
where mit_ausgaben or kr is not null
