-- VB A, B, F.5, P: the key figures that a forecast is given, under the names and in the units of a Jahresausgleich. A
-- Grundlagenbescheid has them per month. It is known by its Lauf, or by names that only it has. A figure that is
-- lacking is empty.
with gegeben as (
    select lauf, name, wert from {{ eingabe('kenngroessen') }}
    union all
    select null, name, wert from {{ eingabe('parameter') }} anti join {{ eingabe('kenngroessen') }} using (name)
),

-- fehler_vorausschau refuses the figures of several Läufe.
je_name as (
    select name, max(wert) as wert, max(lauf) as lauf from gegeben
    group by all
),

werte as (
    select
        map_from_entries(list((name, wert))) as werte,
        bool_or(lauf like 'GB%' or regexp_matches(name, '_je_monat$|^angleichungsfaktor_')) as monatlich
    from je_name
),

namen (name, je_monat, mit_preisen) as (
    values
    ('grundpauschale_je_tag', 'grundpauschale_je_monat', true),
    ('verwaltung_je_tag', 'verwaltung_je_monat', true),
    ('verwaltung_je_tag_knappschaft', 'verwaltung_je_monat_knappschaft', true),
    ('satzung_ermessen_je_tag', 'satzung_ermessen_je_monat', true),
    ('anpassung_je_mitglied', null, true),
    ('dmp_pauschale_leistung', null, true),
    ('dmp_pauschale_verwaltung', null, true),
    ('verwaltung_je_euro', null, false),
    ('zuweisungsfaktor_laokg', null, false),
    ('zuweisungsfaktor_krankengeld', null, false)
)

select
    name,
    rsa_fn.bekanntgabe(
        case
            when name = 'anpassung_je_mitglied' and monatlich then 12 * werte[name]
            when werte[name] is not null then werte[name]
            -- B.1.b: a month is a twelfth of the year.
            when je_monat is not null then rsa_fn.bekanntgabe(12 * werte[je_monat] / rsa_fn.kalendertage(jahr))
            -- A.2.a: a Grundlagenbescheid has the two parts of the DMP-Pauschale in one.
            when name = 'dmp_pauschale_leistung'
                then coalesce(
                    12 * werte['dmp_pauschale_je_monat'], rsa_fn.kalendertage(jahr) * werte['dmp_pauschale_je_tag']
                )
            when name = 'dmp_pauschale_verwaltung' and werte['dmp_pauschale_leistung'] is null then 0
        end
    ) as wert,
    mit_preisen,
    monatlich is true as monatlich
from {{ ref('vorausschau_plan') }}, werte, namen
