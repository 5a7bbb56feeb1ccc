-- § 2 Abs. 5, § 6, § 15, § 21 RSAV: findings in the optional inputs.
with laeufe as (select * from {{ ref('laeufe') }}),

ruhende as (
    {% for satzart, zeitraum in [('sa100', "'GJ'"), ('sa110', "'GJ'"), ('sa111', 'zeitraum')] %}
        select '{{ satzart }}' as satzart, berichtsjahr, meldung, {{ zeitraum }} as periode
        from {{ eingabe(satzart) }}
        where ruhend
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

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
union all
select lauf, 'vorsorge', 'insured without a master record at the Kasse', 'no Pauschale', sum(versicherte), true
from {{ ref('vorsorge_teilnahmen') }}
where not mit_stammsatz
group by lauf
union all
select laeufe.lauf, 'vorsorge', 'rows of another Berichtsjahr or Meldung', 'not read by this run', count(*), false
from laeufe
inner join {{ eingabe('vorsorge') }} as vorsorge
    on laeufe.ist_ja and (laeufe.berichtsjahr, laeufe.meldung) != (vorsorge.berichtsjahr, vorsorge.meldung)
group by laeufe.lauf
union all
select
    lauf, 'dmp_einschreibungen', 'insured whose dates give other DMP days than reported (§ 15 Abs. 7 RSAV)',
    'the reported days are paid; see dmp_tage', count(*), true
from {{ ref('dmp_tage') }}
where tage_dmp != coalesce(tage_dmp_gemeldet, 0)
group by lauf
union all
select lauf, 'forderungen', 'parts that the month does not cover', 'shown as ungedeckt, not carried on', count(*), true
from {{ ref('verrechnungen') }}
where ungedeckt > 0
group by lauf
union all
select lauf, 'forderungen', 'parts in months that this run does not pay', 'due, but not set off', count(*), true
from {{ ref('verrechnungen') }}
where verrechnet is null
group by lauf
union all
select
    lauf, 'beanstandete_diagnosen', 'Kassen corrected at given weights or Zuschläge',
    'an exclusion of HMG in them is not undone (§ 273 Abs. 6 SGB V)', count(*), true
from {{ ref('diagnosekorrektur') }}
inner join laeufe using (lauf)
where not laeufe.regression
group by lauf
