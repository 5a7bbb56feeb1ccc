-- § 2 Abs. 5, § 6, § 15, § 21 RSAV: findings in the optional inputs.
with laeufe as (select * from {{ ref('laeufe') }}),

ruhende as (
    {% for satzart, zeitraum in [('sa100', "'GJ'"), ('sa110', "'GJ'"), ('sa111', 'zeitraum')] %}
        select '{{ satzart }}' as satzart, berichtsjahr, meldung, {{ zeitraum }} as periode
        from {{ eingabe(satzart) }}
        where ruhend
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- § 2 Abs. 5
zu_ruhenden as (
    select
        bestaende.lauf,
        satzart as tabelle,
        'suspended claims (§ 2 Abs. 5 RSAV)' as grund,
        'left out of all groups' as folge,
        count(*) as anzahl,
        false as warnung
    from ruhende
    inner join {{ ref('bestaende_je_lauf') }} as bestaende using (satzart, berichtsjahr, meldung)
    where ruhende.periode = bestaende.zeitraum
    group by all
),

-- § 6
zu_verrechnungen as (
    select
        lauf, 'forderungen' as tabelle, 'parts that the month does not cover' as grund,
        'shown as ungedeckt, not carried on' as folge, count(*) as anzahl, true as warnung
    from {{ ref('verrechnungen') }}
    where ungedeckt > 0
    group by lauf
    union all
    select
        lauf, 'forderungen', 'parts in months that this run does not pay', 'due, but not set off',
        count(*), true
    from {{ ref('verrechnungen') }}
    where verrechnet is null
    group by lauf
),

-- § 15 Abs. 1
zur_vorsorge as (
    select
        lauf, 'vorsorge' as tabelle, 'insured without a master record at the Kasse' as grund, 'no Pauschale' as folge,
        sum(versicherte) as anzahl, true as warnung
    from {{ ref('vorsorge_teilnahmen') }}
    where not mit_stammsatz
    group by lauf
    union all
    select laeufe.lauf, 'vorsorge', 'rows of another Berichtsjahr or Meldung', 'not read by this run', count(*), false
    from laeufe
    inner join {{ eingabe('vorsorge') }} as vorsorge
        on laeufe.ist_ja and (laeufe.berichtsjahr, laeufe.meldung) != (vorsorge.berichtsjahr, vorsorge.meldung)
    group by laeufe.lauf
),

-- § 15 Abs. 7
zu_dmp as (
    select
        lauf, 'dmp_einschreibungen' as tabelle,
        'insured whose dates give other DMP days than reported (§ 15 Abs. 7 RSAV)' as grund,
        'the reported days are paid; see dmp_tage' as folge, count(*) as anzahl, true as warnung
    from {{ ref('dmp_tage') }}
    where tage_dmp != coalesce(tage_dmp_gemeldet, 0)
    group by lauf
),

-- § 21
zur_diagnosekorrektur as (
    select
        lauf, 'beanstandete_diagnosen' as tabelle, 'Kassen corrected at given weights or Zuschläge' as grund,
        'an exclusion of HMG in them is not undone (§ 273 Abs. 6 SGB V)' as folge, count(*) as anzahl, true as warnung
    from {{ ref('diagnosekorrektur') }}
    inner join laeufe using (lauf)
    where not laeufe.regression
    group by lauf
)

select * from zu_ruhenden
union all
select * from zu_verrechnungen
union all
select * from zur_vorsorge
union all
select * from zu_dmp
union all
select * from zur_diagnosekorrektur
