-- § 7 Abs. 4 RSAV: all faults that show before the person-level work. A fault is left out if it may only follow from
-- another: from unreadable input, a missing table, or the rules.
with regeln as (select * from {{ ref('fehler_regeln') }}),

lieferungen as (select * from {{ ref('lieferungen') }}),

fehlend as (select * from {{ ref('fehler_lieferung') }}),

unlesbar as (
    select
        coalesce(flatten(list(lieferungen.unlesbar)), []) as teile,
        count(*) filter (len(lieferungen.probleme) > 0) as tabellen
    from lieferungen
),

ungewiss as (
    select unlesbar.teile || array(select fehlend.fehler.tabelle from fehlend) as teile from unlesbar
),

inhaltlich as (
    {% for liste in ['fehler_verweise', 'fehler_werte', 'fehler_klassifikation', 'fehler_konten', 'fehler_rsav',
        'fehler_beanstandungen', 'fehler_merkmale', 'fehler_varianten', 'fehler_annahmen',
        'fehler_vorausschau'] %}
        select fehler from {{ ref(liste) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

sicher as (
    select fehler from fehlend, unlesbar
    where not list_has_any(fehler.beruht_auf, unlesbar.teile)
    union all
    select fehler from inhaltlich, ungewiss
    where not list_has_any(fehler.beruht_auf, ungewiss.teile)
),

-- These never stop the build by themselves: the grouping decides who counts, and fehler_besetzung goes by that.
absehbar as (
    select fehler from {{ ref('fehler_absehbar') }}, ungewiss
    where
        not list_has_any(fehler.beruht_auf || ['kassen', 'fusionen.nachfolger', 'fusionen.datum'], ungewiss.teile)
        and not (select bool_or(stand.fusion_im_kreis) from {{ ref('fusionsstaende') }} as stand)
        and (select count(*) from sicher) + (select count(*) from regeln) + (select tabellen from unlesbar) > 0
),

alle as (
    select fehler from sicher
    union all
    select fehler from absehbar
)

select unnest(fehler) from regeln
union all
select unnest(fehler) from alle, unlesbar
where
    (select bool_or(regeln.verdeckt_andere) from regeln) is not true
    -- A message about an unreadable value is null.
    and (fehler.meldung is not null or unlesbar.tabellen = 0)
