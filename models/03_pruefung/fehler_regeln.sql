-- § 8 Abs. 4 RSAV: faults in the choice of year and Lauf, and in the rules.
with regel as (select * from {{ ref('regel') }}),

regelwerte as (select * from {{ ref('regelwerte') }}),

laeufe as (select * from {{ ref('laeufe') }}),

bekannt as (select distinct name, stufe from {{ ref('regeln') }}),

moegliche as (select * from {{ ref('alle_laeufe') }}),

sonderfaelle as ({{ geltende_regeln('regeln_sonderfaelle', 'dxg') }}),

gruppen as (select * from {{ ref('gruppen') }}),

vorlagen as (select format('`morbirsa init DIR --year {}` writes a template.', jahr) as rat from regel),

mehrfach as (
    select 'regeln' as tabelle, 'name' as spalte, name from regelwerte
    union all
    select 'regeln_risikogruppen', 'risikogruppe', risikogruppe from gruppen
    union all
    select 'regeln_sonderfaelle', 'dxg', dxg from sonderfaelle
    union all
    select 'regeln_laeufe', 'lauf', lauf from moegliche
    union all
    select 'regeln_plausibilitaet', 'pruefung', pruefung from {{ ref('grenzen') }}
),

-- Each fault hides those of a higher rank, which mostly follow from it. Nothing follows from a `folgenlos` one.
texte as (
    select 0 as rang, hindernis as meldung from {{ ref('vorausschau_plan') }}
    where hindernis is not null
    union all by name
    select
        1 as rang,
        format(
            'There are no rules for the year {}. Built in: {}. Other years need rule rows (docs/rules.md).',
            regel.jahr,
            (
                select string_agg(distinct jahre.jahr::text, ', ' order by jahre.jahr::text)
                from {{ ref('regeln_laeufe') }} as seed, range(seed.von, seed.bis + 1) as jahre (jahr)
            )
        ) as meldung
    from regel
    where not exists (select 1 from moegliche)
    union all by name
    select
        2 as rang,
        format(
            'The year {} has no Lauf {}. It has: {}.',
            regel.jahr,
            gewuenscht.lauf,
            (select string_agg(moegliche.lauf, ', ' order by moegliche.lauf) from moegliche)
        ) as meldung
    from regel, (select unnest(laeufe) as lauf from {{ ref('einstellungen') }}) as gewuenscht
    where gewuenscht.lauf != 'ALL' and gewuenscht.lauf not in (select moegliche.lauf from moegliche)
    union all by name
    select
        3 as rang,
        format(
            'Person-level input is refused for {}: its grouping rules are not implemented. '
            || 'Give besetzung and gewichtungsfaktoren instead, without sa100.', jahr
        ) as meldung
    from regel
    where
        personendaten = 0 and (
            exists (
                select 1 from laeufe
                where laeufe.gruppierung
            ) or exists (select 1 from {{ ref('lieferumfang') }}
            )
        )
    union all by name
    select
        4 as rang, 'regeln_laeufe' as tabelle, 'grundlage' as spalte, map(['lauf'], [lauf]) as zeile,
        format('The Lauf {} builds on {}, which the year does not have.', lauf, coalesce(grundlage, 'nothing'))
            as meldung
    from moegliche
    where
        verfahren not in ('jahresausgleich', 'krankengeld', 'vorausschau')
        and (grundlage in (select alle.lauf from moegliche as alle)) is not true
    union all by name
    select
        4 as rang, 'regeln' as tabelle, 'name' as spalte, map(['name'], [name]) as zeile, true as folgenlos,
        format('there is no rule named {}.', name) as meldung
    from {{ eingabe('regeln') }}
    where name != 'regeln_wie' and name not in (select bekannt.name from bekannt)
    union all by name
    select
        4 as rang, 'regeln_plausibilitaet' as tabelle, 'pruefung' as spalte, map(['pruefung'], [pruefung]) as zeile,
        true as folgenlos,
        case
            -- Checks of earlier releases, which others have replaced
            when pruefung in ('grenze_anlage_1', 'sa400_viele_packungen') then null
            when seed.pruefung is null then format('there is no check named {}.', pruefung)
            when coalesce(eigene.unten, seed.unten) > coalesce(eigene.oben, seed.oben)
                then format('{} has unten above oben.', pruefung)
            when eigene.faktor < 1 or eigene.streuung < 0
                then format('{} needs a faktor of at least 1 and a streuung of at least 0.', pruefung)
        end as meldung
    from {{ eingabe('regeln_plausibilitaet') }} as eigene
    left join {{ ref('regeln_plausibilitaet') }} as seed using (pruefung)
    where meldung is not null
    union all by name
    select
        4 as rang, tabelle, spalte, map([spalte], [name]) as zeile,
        format('several rows hold for {} in {}.', name, (select regel.jahr from regel)) as meldung
    from mehrfach
    group by tabelle, spalte, name
    having count(*) > 1 and name is not null
    union all by name
    select
        4 as rang, 'regeln_sonderfaelle' as tabelle, 'sonderfall' as spalte, true as folgenlos,
        map(['dxg', 'sonderfall'], [dxg, sonderfall]) as zeile,
        format('{} has sonderfall {}; it must be 1-4 or ausnahme.', dxg, sonderfall) as meldung
    from sonderfaelle
    where sonderfall not in ('1', '2', '3', '4', 'ausnahme')
    union all by name
    select distinct
        4 as rang, 'regeln' as tabelle, bekannt.stufe = 'risikopool' as folgenlos,
        format('The rule {} has no value for {}.', bekannt.name, laeufe.jahr) || case bekannt.stufe
            when 'risikopool'
                then ' The BAS sets it each year (§ 14 Abs. 1 RSAV): give it in the table regeln. ' || vorlagen.rat
            when 'finanzreserven' then ' The table finanzreserven is for the years with a levy, 2021 and 2023.'
            else ''
        end as meldung
    from bekannt
    cross join vorlagen
    inner join laeufe
        on case bekannt.stufe
            when 'gruppierung' then laeufe.gruppierung
            when 'regression' then laeufe.regression
            when 'risikopool' then laeufe.risikopool or (laeufe.regression and laeufe.mit_risikopool)
            when 'zahlungen' then laeufe.zahlungen or laeufe.ist_gb or laeufe.nur_gruppen or laeufe.lauf = 'VS'
            when 'krankengeld' then laeufe.verfahren = 'krankengeld'
            when 'immer' then true
            -- The rules of an optional calculation name its input tables.
            else list_has_any(
                string_split(bekannt.stufe, ' '),
                (select list(lieferungen.tabelle) from {{ ref('lieferungen') }} as lieferungen)
            )
        end
    anti join regelwerte on bekannt.name = regelwerte.name and regelwerte.wert is not null
    union all by name
    select
        4 as rang, 'regeln_sonderfaelle' as tabelle, true as folgenlos,
        format(
            'The table regeln_sonderfaelle has no row for {}. Give the Ausnahme-DxG and Sonderfälle of that year''s '
            || 'classification (FL 1.3.2.2 b, 1.3.3), or one row with entfaellt if it has none. {}',
            regel.jahr, vorlagen.rat
        ) as meldung
    from regel, vorlagen
    anti join {{ eingabe('regeln_sonderfaelle') }} as eigene on regel.jahr between eigene.von and eigene.bis
    where
        regel.jahr > 2021
        and not exists (select 1 from sonderfaelle)
        and (select bool_or(laeufe.gruppierung) from laeufe)
    union all by name
    select
        4 as rang, 'regeln' as tabelle, true as folgenlos,
        format(
            'Lauf {}: the rule korrektur_neuberechnung needs the insured and the spending of the whole GKV, and no '
            || 'given besetzung, gewichtungsfaktoren or zuschlaege.', laeufe.lauf
        ) as meldung
    from laeufe, regel
    where laeufe.verfahren = 'korrektur' and regel.korrektur_neuberechnung = 1 and not laeufe.neu_berechnet
    union all by name
    select
        4 as rang, 'regeln' as tabelle, 'The rule abschlag_monate_zurueck must be 1 or 2.' as meldung
    from regel
    where abschlag_monate_zurueck not in (1, 2)
    union all by name
    select
        4 as rang, 'regeln_risikogruppen' as tabelle, true as folgenlos,
        format('the age bands overlap or leave a gap at age {}.', min(lebensalter)) as meldung
    from {{ ref('altersgruppen') }}, {{ ref('wohnlandgruppen') }}
    where
        (treffer != if(mit_wlg, 4, 5) or (agg_id + if(mit_wlg, 0, ausagg_id) + kagg_id + keg_13_id + keg_53_id) is null)
        and exists (
            select 1 from laeufe
            where laeufe.gruppierung
        )
    having count(*) > 0
)

select distinct
    rsa_fn.falsche_zeile(tabelle, spalte, zeile, meldung) as fehler,
    folgenlos is not true as verdeckt_andere
from texte
where rang = (select min(alle.rang) from texte as alle)
