-- VB F.2, G.2, H.2, I.2, J.2, X Pos. 1-7: a Grundlagenbescheid's sums after the Angleichung, for a month or for its
-- period. They only serve to derive its rates and are not paid.
with vorlaeufig as (select * from {{ ref('bescheid_vorlaeufig') }})

select
    vorlaeufig.lauf,
    vorlaeufig.betriebsnummer,
    vorlaeufig.position,
    vorlaeufig.zuschlaege as vor_angleichung,
    faktoren.faktor as angleichungsfaktor,
    ((vorlaeufig.zuschlaege + vorlaeufig.grundpauschalen) * faktoren.faktor)::decimal(28, 12)
    - vorlaeufig.grundpauschalen as betrag
from vorlaeufig
inner join {{ ref('angleichung_gruppen') }} as faktoren using (lauf, position)
union all
select
    lauf,
    betriebsnummer,
    'grundpauschale',
    sum(grundpauschalen)::decimal(28, 12),
    null,
    sum(grundpauschalen)::decimal(28, 12)
from vorlaeufig
group by all
