-- VB X: the Läufe of this run, with the deliveries each reads and the stages it computes. One row per Lauf.
-- A stage is skipped when its result is in the input.
with geltend as ({{ geltende_regeln('regeln_laeufe', 'lauf') }}),

regel as (select * from {{ ref('regel') }}),

geliefert as (select coalesce(list(tabelle), []) as tabellen from {{ ref('lieferungen') }}),

gewaehlt as (
    select
        geltend.lauf,
        (row_number() over (order by geltend.lauf))::tinyint as lauf_id,
        geltend.verfahren,
        regel.jahr,
        geltend.satzart,
        (regel.jahr + geltend.versatz)::smallint as berichtsjahr,
        geltend.meldung,
        geltend.vorjahr_meldung,
        make_date(regel.jahr + geltend.fusionsstand_versatz, geltend.fusionsstand_monat, geltend.fusionsstand_tag)
            as fusionsstand,
        list_contains(geliefert.tabellen, 'besetzung') as besetzung_gegeben,
        list_contains(geliefert.tabellen, 'zuschlaege') as zuschlaege_gegeben,
        list_contains(geliefert.tabellen, 'gewichtungsfaktoren') and not zuschlaege_gegeben as gewichte_gegeben,
        list_has_any(
            geliefert.tabellen, ['sa703', 'sa701', 'kj1', 'besetzung', 'gewichtungsfaktoren', 'zuschlaege']
        ) as zahlungen,
        zahlungen and regel.risikopool_quote != 0 as mit_risikopool,
        zahlungen and regel.blg_faktor != 0 as mit_blg,
        mit_risikopool and (list_contains(geliefert.tabellen, 'risikopool') or besetzung_gegeben)
            as risikopool_gegeben
    from geltend, regel, geliefert
    where list_has_any(getvariable('laeufe'), [geltend.lauf, 'ALL'])
)

select
    *,
    not besetzung_gegeben as gruppierung,
    gruppierung and zahlungen and not gewichte_gegeben and not zuschlaege_gegeben as regression,
    mit_risikopool and not risikopool_gegeben as risikopool,
    zahlungen and not zuschlaege_gegeben as zuschlaege,
    -- Keys of the master data of the Lauf's period and of the year before (see bestaende).
    (2 * lauf_id)::tinyint as bestand_id,
    (2 * lauf_id + 1)::tinyint as vorjahr_id
from gewaehlt
