-- § 7 Abs. 6 RSAV: the findings of the plausibility checks, each with its likely cause and the share of the Kasse's
-- money that it could move.
with ausreisser as (select *, wert > erwartet as zu_hoch from {{ ref('ausreisser') }}),

grenzen as (select * from {{ ref('grenzen') }}),

-- The sums that are out of bounds, less the Kassen with a finding of their own
uebrige as (
    select
        lauf, tabelle, pruefung, bezug, periode,
        count(betriebsnummer) as kassen,
        sum(if(betriebsnummer is null, zaehler, -zaehler)) as zaehler,
        sum(if(betriebsnummer is null, nenner, -nenner)) as nenner,
        max(nenner) as nenner_aller
    from ausreisser
    group by all
    having count(*) > kassen
),

-- What all Kassen have in common is said once: their sum is out of bounds, and so are either more than five of them
-- or the others.
gemeinsam as (
    select lauf, tabelle, pruefung, bezug, periode, true as aller
    from uebrige
    inner join grenzen using (pruefung)
    where
        kassen not between 1 and 5 or nenner < 0.001 * nenner_aller
        or zaehler / nenner < unten or zaehler / nenner > oben
),

gemeldet as (
    select
        lauf, tabelle, pruefung, bezug, betriebsnummer, zu_hoch,
        list(periode order by periode) filter (periode > 0) as perioden,
        any_value(namen) as namen,
        bool_or(gegen_andere) as gegen_andere,
        list_avg(list(wert order by periode)) as wert,
        list_avg(list(erwartet order by periode)) as erwartet,
        count(*) as teile,
        max(nenner) as nenner
    from ausreisser
    left join gemeinsam using (lauf, tabelle, pruefung, bezug, periode)
    where if(betriebsnummer is null, aller, aller is null or gegen_andere)
    group by all
),

-- The slips that multiply a value, by the kind of its unit
faktoren (einheit, faktor, ursache) as (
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

mit_faktor as (
    select
        gemeldet.*, grenzen.groesse, grenzen.ursache, grenzen.wirkung, grenzen.unten, grenzen.oben,
        if(
            grenzen.einheiten is not null and gemeldet.wert * gemeldet.erwartet < 0,
            'the sign seems reversed',
            (
                select
                    arg_min(
                        format('about {} times what is expected: {}?', rsa_fn.ungefaehr(faktor), faktoren.ursache),
                        abs(ln(abs(gemeldet.wert / gemeldet.erwartet) / faktor))
                    )
                from faktoren
                where
                    contains(grenzen.einheiten, faktoren.einheit)
                    and gemeldet.wert / gemeldet.erwartet / faktor
                    between if(faktor = 2, 0.8, 0.4) and if(faktor = 2, 1.25, 2.5)
            )
        ) as vermutung
    from gemeldet
    inner join grenzen using (pruefung)
)

select
    lauf,
    tabelle,
    betriebsnummer,
    pruefung,
    concat(
        nullif(concat_ws(', ', 'Kasse ' || betriebsnummer, nullif(bezug, '')), '') || ': ',
        replace(groesse, '{}', coalesce(array_to_string(perioden, ', '), '')),
        case
            when pruefung = 'tabelle_leer' then ''
            when namen is not null then format(', {} of {:.0f}: {}', len(namen), nenner, rsa_fn.aufzaehlung(namen))
            else ': ' || rsa_fn.ungefaehr(wert) || case
                when gegen_andere then ' against ' || rsa_fn.ungefaehr(erwartet) || ' at the other Kassen'
                -- A user's bound may lie on either side of the typical value.
                when wert > oben or (zu_hoch and (wert < unten) is not true)
                    then ' where at most ' || rsa_fn.ungefaehr(coalesce(oben, erwartet)) || ' is plausible'
                else ' where at least ' || rsa_fn.ungefaehr(coalesce(unten, erwartet)) || ' is plausible'
            end
        end
    ) as grund,
    'used as delivered; ' || coalesce(vermutung, 'likely cause: ' || ursache) as folge,
    coalesce(len(namen), teile) as anzahl,
    true as warnung,
    least(abs(wert - erwartet) * wirkung * teile, 1) as anteil
from mit_faktor
union all by name
-- A dead link within its limit is listed, without a warning.
select
    lauf, tabelle, pruefung,
    format('{}, {} of {:.0f}: {}', groesse, len(namen), nenner, rsa_fn.aufzaehlung(namen)) as grund,
    'used as delivered' as folge, len(namen) as anzahl, false as warnung
from {{ ref('messwerte') }}
inner join grenzen using (pruefung)
anti join ausreisser using (lauf, tabelle, pruefung)
where len(namen) > 0 and pruefung not in ('dxg_stationaer', 'dxg_akut', 'hmg_nach_hierarchie')
