-- VB X: the Läufe of this run, with the stages that each computes. A stage is skipped when its result is in the input,
-- under the Lauf's name or under none. One that cannot be read at all counts for every Lauf, so that no table is asked
-- for in its place.
with recursive geliefert as (select coalesce(list(tabelle), []) as tabellen from {{ ref('lieferungen') }}),

gegeben as (
    {% for tabelle in ['besetzung', 'gewichtungsfaktoren', 'zuschlaege', 'risikopool'] %}
        select distinct
            lieferungen.tabelle, zeilen.lauf, lieferungen.zeilen = 0 and len(lieferungen.probleme) > 0 as unlesbar
        from {{ ref('lieferungen') }} as lieferungen
        left join {{ eingabe(tabelle) }} as zeilen on true
        where lieferungen.tabelle = '{{ tabelle }}'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

alle as (
    select
        alle.*,
        alle.verfahren = 'jahresausgleich' as ist_ja,
        alle.verfahren = 'grundlagenbescheid' as ist_gb,
        array(
            select gegeben.tabelle from gegeben
            where
                gegeben.unlesbar or if(
                    gegeben.lauf is null,
                    alle.verfahren in ('jahresausgleich', 'grundlagenbescheid'),
                    gegeben.lauf = alle.lauf
                )
        ) as gegebene
    from {{ ref('alle_laeufe') }} as alle
),

noetige as (
    select lauf from alle, {{ ref('einstellungen') }} as einstellungen
    where gewaehlt and not (verfahren = 'bekanntmachung' and 'ALL' in einstellungen.laeufe)
    union
    select fruehere.lauf
    from noetige
    inner join alle on noetige.lauf = alle.lauf and not (alle.ist_gb and 'zuschlaege' in alle.gegebene)
    cross join geliefert
    -- A Strukturanpassung is a balance against all that was paid before.
    inner join alle as fruehere
        on
            alle.grundlage = fruehere.lauf
            or (alle.ist_gb and fruehere.ist_gb and alle.folge > fruehere.folge and 'km1' in geliefert.tabellen)
),

stufen as (
    select
        alle.* exclude (gegebene),
        (row_number() over (order by alle.folge, alle.lauf))::tinyint as lauf_id,
        alle.verfahren not in ('bekanntmachung', 'krankengeld') as mit_besetzung,
        mit_besetzung and 'besetzung' in alle.gegebene as besetzung_gegeben,
        (alle.ist_ja or alle.ist_gb) and 'zuschlaege' in alle.gegebene as zuschlaege_gegeben,
        alle.ist_ja and 'gewichtungsfaktoren' in alle.gegebene and not zuschlaege_gegeben as gewichte_gegeben,
        alle.verfahren in ('jahresausgleich', 'korrektur') and list_has_any(
            geliefert.tabellen,
            ['sa700', 'sa703', 'sa701', 'kj1', 'kj1_konten', 'besetzung', 'gewichtungsfaktoren', 'zuschlaege']
        ) as zahlungen,
        zahlungen and regel.risikopool_quote != 0 as mit_risikopool,
        zahlungen and regel.blg_faktor != 0 and regel.regionalgruppen = 1 as mit_blg,
        alle.ist_ja and mit_risikopool and ('risikopool' in alle.gegebene or besetzung_gegeben) as risikopool_gegeben,
        alle.verfahren = 'krankengeld' and regel.krankengeld_regression = 1 as krankengeld_regression
    from alle
    semi join noetige on alle.lauf = noetige.lauf
    cross join {{ ref('regel') }} as regel
    cross join geliefert
)

select
    *,
    not besetzung_gegeben and verfahren != 'krankengeld' as gruppierung,
    ist_ja and zahlungen and not zuschlaege_gegeben as zuschlaege,
    (zuschlaege and gruppierung and not gewichte_gegeben) or verfahren = 'bekanntmachung' as regression,
    regression or verfahren = 'krankengeld' as vollerhebung,
    ist_ja and mit_risikopool and not risikopool_gegeben as risikopool,
    -- Keys of the master data of the Lauf's period and of the year before. Läufe with the same prior year share it,
    -- at the Fusionsstand of the first, so that it is grouped once.
    (2 * lauf_id)::tinyint as bestand_id,
    if(satzart = 'sa110', 'sa110', 'sa100') as vorjahr_satzart,
    (
        2 * min(lauf_id) over (partition by besetzung_gegeben, satzart = 'sa110', berichtsjahr, vorjahr_meldung) + 1
    )::tinyint as vorjahr_id
from stufen
