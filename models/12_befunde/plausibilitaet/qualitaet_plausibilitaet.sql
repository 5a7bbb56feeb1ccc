-- § 7 Abs. 6 RSAV: the findings of the plausibility checks, each with its likely cause. One cause trips several checks,
-- so only the clearest finding in a Kasse's table warns, and one that is `mittelbar` only if the Kasse has no other.
with grenzen as (select * from {{ ref('grenzen') }}),

gemeldet as (
    select
        lauf, tabelle, pruefung, bezug, betriebsnummer, wert > erwartet as zu_hoch, any_value(namen) as namen,
        string_agg(teil, ', ' order by len(teil), teil) as teile, count(*) as anzahl, min(gegen) as gegen,
        avg(wert order by teil) as wert, avg(erwartet order by teil) as erwartet, max(nenner) as nenner,
        max(staerke) as staerke
    from (
        select * from {{ ref('ausreisser') }}
        union all by name
        select * from {{ ref('abweichende_klassen') }}
    ) as beide
    group by lauf, tabelle, pruefung, bezug, betriebsnummer, beide.wert > beide.erwartet
),

-- The slips that multiply a value, by the kind of its unit
faktoren (einheit, mal, versehen) as (
    values
    ('euro', 100, 'cents for euros'), ('euro', 0.01, 'euros divided by 100 as if they were cents'),
    ('euro', 0.001, 'thousands of euros'), ('euro', 0.000001, 'millions of euros'),
    ('euro', 1000, 'a decimal point read as a thousands separator'),
    ('zeit', 365, 'per year for per day, or days for years'),
    ('zeit', 1 / 365, 'per day for per year, or years for days'),
    ('zeit', 30.4, 'per month for per day, or days for months'),
    ('zeit', 1 / 30.4, 'per day for per month, or months for days'),
    ('zeit', 12, 'per year for per month, or the sum of the months'), ('zeit', 1 / 12, 'per month for per year'),
    ('prozent', 100, 'per cent for a fraction'), ('prozent', 0.01, 'a fraction for per cent'),
    ('prozent', 1000, 'Promille'),
    ('menge', 1000, 'thousandths, as in a Faktor in Promille'), ('menge', 100, 'hundredths'),
    ('menge', 0.001, 'thousands, or a value divided by 1,000 twice'), ('menge', 0.01, 'a value divided by 100'),
    ('doppelt', 2, 'rows delivered twice')
),

gedeutet as (
    select
        gemeldet.*, grenzen.* exclude (pruefung),
        case
            when einheiten is not null and wert * erwartet < 0 then 'the sign seems reversed'
            when mal is not null then format('about {} times what is expected: {}?', rsa_fn.ungefaehr(mal), versehen)
        end as vermutung,
        (mittelbar, vermutung is null, -round(staerke, 3), tabelle, pruefung, bezug, zu_hoch) as rang,
        -- Single values are causes of their own.
        if(betriebsnummer is null and streuung = 0, pruefung || bezug, coalesce(betriebsnummer, '')) as herkunft
    from gemeldet
    inner join grenzen using (pruefung)
    left join faktoren
        on
            contains(einheiten, einheit)
            and wert / erwartet / mal between if(mal = 2, 0.8, 0.4) and if(mal = 2, 1.25, 2.5)
    qualify row_number() over (partition by gemeldet order by abs(ln(wert / erwartet / mal))) = 1
)

select
    lauf, tabelle, betriebsnummer, pruefung, coalesce(len(namen), anzahl) as anzahl,
    rang = min(rang) over kasse or (rang = min(rang) over ursache and not mittelbar) as warnung,
    concat(
        nullif(concat_ws(', ', 'Kasse ' || betriebsnummer, nullif(bezug, '')), '') || ': ',
        replace(groesse, '{}', teile),
        case
            when pruefung = 'tabelle_leer' then ''
            when namen is not null then format(', {} of {:.0f}: {}', len(namen), nenner, rsa_fn.aufzaehlung(namen))
            else ': ' || rsa_fn.ungefaehr(wert) || case
                when gegen is not null then format(' against {} {}', rsa_fn.ungefaehr(erwartet), gegen)
                -- A user's bound may lie on either side of the typical value.
                when wert > oben or (zu_hoch and (wert < unten) is not true)
                    then ' where at most ' || rsa_fn.ungefaehr(coalesce(oben, erwartet)) || ' is plausible'
                else ' where at least ' || rsa_fn.ungefaehr(coalesce(unten, erwartet)) || ' is plausible'
            end
        end,
        if(rang = min(rang) over kasse and count(*) over kasse > 1, format(
            ', the clearest of {} findings in {}', count(*) over kasse,
            array_to_string(list_sort(list(distinct tabelle) over kasse), ', ')
        ), '')
    ) as grund,
    'used as delivered; ' || coalesce(vermutung, 'likely cause: ' || ursache) as folge,
    least(max(abs(wert - erwartet) * wirkung * gedeutet.anzahl) over ursache, 1) as anteil
from gedeutet
window kasse as (partition by lauf, herkunft), ursache as (partition by lauf, herkunft, tabelle)
union all by name
-- A dead link within its limit is listed, without a warning.
select
    lauf, tabelle, pruefung,
    format('{}, {} of {:.0f}: {}', groesse, len(namen), nenner, rsa_fn.aufzaehlung(namen)) as grund,
    'used as delivered' as folge, len(namen) as anzahl, false as warnung
from {{ ref('messwerte') }}
inner join grenzen using (pruefung)
anti join {{ ref('ausreisser') }} using (lauf, tabelle, pruefung)
where len(namen) > 0 and pruefung not in ('dxg_stationaer', 'dxg_akut', 'hmg_nach_hierarchie')
