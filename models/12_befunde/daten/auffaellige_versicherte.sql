-- § 7 Abs. 6 RSAV, VB F.0.a: implausible master data and what was done about it.
{{ config(materialized='in_scheiben') }}

with bestaende as (select * from {{ ref('bestaende') }}),

saetze as not materialized (
    select * from {{ ref('stammsaetze') }} inner join bestaende using (bestand_id)
    where rsa_fn.in_scheibe(person_id)
),

personen as not materialized (
    select * from {{ ref('stammdaten') }} inner join bestaende using (bestand_id)
    where rsa_fn.in_scheibe(person_id)
),

verstorbene as (
    select laeufe.bestand_id, personen.person_id
    from personen
    inner join {{ ref('laeufe') }} as laeufe on personen.bestand_id = laeufe.vorjahr_id
    where personen.verstorben
),

nach_dem_tod as (select * from saetze semi join verstorbene using (bestand_id, person_id))

-- Each line gives where to look, the condition, the input rows that a hit stands for, the finding and its consequence.
{% for quelle, bedingung, anzahl, grund, folge in [
    ('saetze', 'zeilen > 1', 'zeilen - 1', 'identical record repeated', 'counted once'),
    ('saetze', 'kasse_id is null', 'zeilen', 'prior-year record of a Kasse not in kassen', 'used'),
    ('saetze', 'kreis_id = 0 and not ist_vorjahr', 'zeilen', 'no valid Kreis',
        'RGG0000 and BLG0017 where the Lauf reads this Kreis (FL 1.7)'),
    ('saetze', 'tage_krankengeld > versichertentage', 'zeilen',
        'more days with Krankengeld entitlement than insured days', 'used as reported'),
    ('saetze',
        'greatest(tage_dmp, tage_ausland, tage_kostenerstattung_13, tage_kostenerstattung_53) > versichertentage',
        'zeilen', 'more DMP, Ausland or Kostenerstattung days than insured days', 'used as reported'),
    ('saetze', 'gekuerzt', 'zeilen', 'more days than the period or the record has', 'surplus deducted (VB F.0.c)'),
    ('saetze', 'geburtsjahr > berichtsjahr', 'zeilen', 'born after the Berichtsjahr', 'age 0 (§ 2 Abs. 2 RSAV)'),
    ('nach_dem_tod', 'versichertentage > 0', 'zeilen', 'record of a person who died in the prior year',
        'used as reported'),
    ('personen', 'versichertentage > kalendertage and ist_vorjahr', '1',
        'person with more days than the prior year has (§ 7 Abs. 6 RSAV)', 'capped at the calendar days'),
    ('personen', 'versichertentage > kalendertage and not ist_vorjahr', '1',
        'person with more days than the year has (§ 7 Abs. 6 RSAV)', 'used as reported (VB S.1.b)'),
    ('personen', 'konflikt_geburtsjahr', '1', 'person with different birth years (§ 7 Abs. 6 RSAV)',
        'the leading record decides'),
    ('personen', 'konflikt_geschlecht and ist_vorjahr', '1',
        'person with different sexes in the prior year (§ 7 Abs. 6 RSAV)',
        'AGG, KAGG and RGG only; not in the regression (VB S.1.a, Q.2)'),
    ('personen', 'konflikt_geschlecht and not ist_vorjahr', '1', 'person with different sexes (§ 7 Abs. 6 RSAV)',
        'days follow each record, heads the leading one; not in the regression (VB F.0.a, S.1.a, Q.2)'),
] %}
    select bestand_id, person_id, '{{ grund }}' as grund, '{{ folge }}' as folge, ({{ anzahl }})::integer as anzahl
    from {{ quelle }}
    where {{ bedingung }}
    {{ 'union all' if not loop.last }}
{% endfor %}
