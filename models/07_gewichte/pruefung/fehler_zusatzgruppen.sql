-- § 8 Abs. 4 RSAV: variants that turn out to be impossible once it is known who is in which group. The limits bound the
-- solver's matrix, of 8 bytes per pair of a variant's groups, and the table `normalgleichungen`.
{% set je_variante, je_lauf, falten = 6000, 20000, 20 %}

with schritte as (
    select * from {{ ref('variantenschritte') }}
    where exists (select 1 from {{ ref('laeufe_varianten') }})
),

gruppen as (select * from {{ ref('variantengruppen') }}),

zusatzgruppen as (select * from {{ ref('zusatzgruppen') }} inner join {{ ref('terme') }} using (term_id)),

gesetz as (
    select count(*) as anzahl from {{ ref('gruppen') }} inner join {{ ref('gruppenarten') }} using (art)
    where in_regression
),

schrittfehler as (
    select
        schritte.*,
        format('no insured person has {}.', wert)
        || if('emg' in faktoren, ' It needs tage_erwerbsminderung in the master data of the prior year.', '') as meldung
    from schritte
    anti join zusatzgruppen
        on
            schritte.term = zusatzgruppen.term
            and (schritte.aktion = 'mit' or schritte.wert in (zusatzgruppen.term, zusatzgruppen.risikogruppe))
    where schritte.term is not null
    union all
    select schritte.*, format('the variant {} adds no group {}.', variante, wert)
    from schritte
    anti join gruppen
        on schritte.variante = gruppen.variante and schritte.wert = gruppen.risikogruppe and not gruppen.bedingung
    where aktion = 'ohne' and regexp_matches(wert, '[*=]')
),

falten as (
    select count(distinct falte) as anzahl, count(*) filter (falte is null) as ohne from {{ ref('falten') }}
    group by lauf_id
)

select rsa_fn.falsche_zeile('varianten', 'wert', struct_pack(variante, aktion, wert), meldung) as fehler
from schrittfehler
union all
select
    rsa_fn.falscher_wert('varianten', 'variante', gruppen.variante, format(
        'the variant {} has {:,} groups and constraints. The limit is {:,}: take a Merkmal with fewer Ausprägungen.',
        gruppen.variante, count(*) + gesetz.anzahl, {{ je_variante }}
    ))
from gruppen, gesetz
group by gruppen.variante, gesetz.anzahl
having count(*) + gesetz.anzahl > {{ je_variante }}
union all
select
    rsa_fn.luecke('varianten', format(
        'The variants together add {:,} groups. The limit is {:,}: compare them in several runs.',
        count(*), {{ je_lauf }}
    ))
from zusatzgruppen
having count(*) > {{ je_lauf }}
union all
select rsa_fn.luecke('merkmale', format('Two groups are named {}. Take the * out of that Ausprägung.', risikogruppe))
from zusatzgruppen
group by risikogruppe
having count(*) > 1
union all
select
    rsa_fn.luecke('merkmale', format(
        'The Merkmal falte needs 2 to {{ falten }} Ausprägungen, and one for every insured person. '
        || 'It has {:,}, and {:,} persons have none.', anzahl, ohne
    ))
from falten
where ohne > 0 or anzahl not between 2 and {{ falten }}
