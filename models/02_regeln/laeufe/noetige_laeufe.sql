-- VB III, IX, K, M.3, N.4.c, O.3.b: the Läufe that were asked for, and those that they build on.
with recursive alle as (select * from {{ ref('alle_laeufe') }} inner join {{ ref('gegebene_stufen') }} using (lauf)),

-- A Grundlagenbescheid with given Zuschläge builds on no other Lauf.
aufbauende as (
    select * from alle
    where not (verfahren = 'grundlagenbescheid' and zuschlaege_gegeben)
),

baut_auf as (
    -- III, IX: a Bescheid needs its Bekanntmachung and the other way round, a correction its Jahresausgleich.
    select lauf, grundlage as frueherer from aufbauende
    union all
    -- M.3, N.4.c, O.3.b: with the monthly statistics, a Strukturanpassung is a balance against all earlier payments.
    select bescheid.lauf, frueherer.lauf as frueherer
    from aufbauende as bescheid
    inner join alle as frueherer on bescheid.verfahren = frueherer.verfahren and bescheid.folge > frueherer.folge
    semi join {{ ref('lieferungen') }} as lieferungen on lieferungen.tabelle = 'km1'
    where bescheid.verfahren = 'grundlagenbescheid'
),

noetige as (
    -- With `all`, a Bekanntmachung is computed only for a Bescheid that needs it.
    select alle.lauf
    from alle, {{ ref('einstellungen') }} as einstellungen
    where alle.gewaehlt and not (alle.verfahren = 'bekanntmachung' and 'ALL' in einstellungen.laeufe)
    union
    select baut_auf.frueherer from noetige inner join baut_auf using (lauf)
)

select * from alle semi join noetige using (lauf)
