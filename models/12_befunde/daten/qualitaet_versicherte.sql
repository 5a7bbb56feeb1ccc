-- § 7 Abs. 6 RSAV, VB Q.1, Q.2: findings in master data and spending.
with laeufe as (select * from {{ ref('laeufe') }}),

vollerhebung as (
    select
        lauf,
        sum(versicherte) as versicherte,
        sum(versicherte - versicherte_laokg) as ohne_laokg,
        sum(versicherte - versicherte_krankengeld) as ohne_krankengeld
    from {{ ref('vollerhebung_summen') }}
    group by all
),

betraege as (
    select lauf_id, count_if(person_id is null) as ohne_stammsatz, count_if(laokg < 0 or krankengeld < 0) as negativ
    from {{ ref('ausgaben_brutto') }}
    group by all
),

je_lauf as (
    select
        laeufe.* replace (gelesen.satzart as ausgaben), zahlen.* exclude (lauf),
        betraege.* exclude (lauf_id), vollerhebung.* exclude (lauf)
    from laeufe
    left join {{ ref('laeufe_ausgaben') }} as gelesen using (lauf, lauf_id)
    left join {{ ref('versichertenzahlen') }} as zahlen using (lauf)
    left join betraege using (lauf_id)
    left join vollerhebung using (lauf)
)

-- Master data
select bestaende.lauf, bestaende.satzart as tabelle, grund, folge, sum(anzahl) as anzahl, false as warnung
from {{ ref('auffaellige_versicherte') }}
inner join {{ ref('bestaende_je_lauf') }} as bestaende using (bestand_id)
group by all
union all
-- Spending, and who is left out of the Vollerhebung. `ausgaben` names the Lauf's table of spending.
select lauf, ausgaben, 'no master record in its year', 'dropped (VB Q.1)', ohne_stammsatz, true
from je_lauf
union all
select lauf, ausgaben, 'negative spending', 'used as reported', negativ, false
from je_lauf
union all
select
    lauf, ausgaben, 'insured without a spending row', 'not in the weights (VB Q.1), which omitted zero rows bias',
    mit_tagen - versicherte, true
from je_lauf
union all
select
    lauf,
    ausgaben,
    'insured abroad, of an excluded Kasse or with different sexes',
    'not in the regression (VB Q.2.a, R.1.a)',
    ohne_laokg,
    false
from je_lauf
where regression
union all
select
    lauf,
    ausgaben,
    'insured of an excluded Kasse or with different sexes',
    'not in the KAGG averages (VB Q.2.b)',
    ohne_krankengeld,
    false
from je_lauf
