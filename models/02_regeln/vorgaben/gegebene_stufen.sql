-- VB R, S, T: the stages whose result the input supplies, so that a Lauf skips them. The texts know no such start;
-- docs/inputs.md describes it.
with tabellen as (
    {% for tabelle in ['besetzung', 'gewichtungsfaktoren', 'zuschlaege', 'risikopool'] %}
        select distinct
            lieferungen.tabelle, zeilen.lauf, lieferungen.zeilen = 0 and len(lieferungen.probleme) > 0 as unlesbar
        from {{ ref('lieferungen') }} as lieferungen
        left join {{ eingabe(tabelle) }} as zeilen on true
        where lieferungen.tabelle = '{{ tabelle }}'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

je_lauf as (
    select alle.lauf, alle.verfahren, list(tabellen.tabelle) filter (tabellen.tabelle is not null) as gegeben
    from {{ ref('alle_laeufe') }} as alle
    left join tabellen
        on
            alle.lauf = tabellen.lauf
            or (tabellen.lauf is null and alle.verfahren in ('jahresausgleich', 'grundlagenbescheid'))
            -- A table that cannot be read at all counts for every Lauf, so that no other is asked for in its place.
            or tabellen.unlesbar
    group by all
)

select
    lauf,
    ('besetzung' in gegeben) is true
    and verfahren in ('grundlagenbescheid', 'jahresausgleich', 'korrektur') as besetzung_gegeben,
    ('zuschlaege' in gegeben) is true
    and verfahren in ('grundlagenbescheid', 'jahresausgleich') as zuschlaege_gegeben,
    ('gewichtungsfaktoren' in gegeben) is true
    and verfahren = 'jahresausgleich' and not zuschlaege_gegeben as gewichte_gegeben,
    -- Without the insured, the Risikopool cannot be computed and must be given too.
    (('risikopool' in gegeben) is true and verfahren in ('jahresausgleich', 'korrektur'))
    or (besetzung_gegeben and verfahren = 'jahresausgleich') as risikopool_gegeben,
    exists(
        select 1 from {{ eingabe('blg_zuschlaege') }}
        union all
        select 1 from {{ eingabe('zuschlaege') }} as zuschlaege
        where zuschlaege.risikogruppe like 'BLG%'
    ) as blg_gegeben
from je_lauf
