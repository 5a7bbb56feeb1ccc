-- FL 1.3.2.4, 1.4, § 19 Abs. 4 RSAV: gaps in the classification.
with laeufe as (select * from {{ ref('laeufe') }}),

paare as (select * from {{ ref('hierarchiepaare') }}),

funde as (
    select
        laeufe.lauf, 'hierarchie' as tabelle, 'not transitive; unlisted pairs' as grund,
        'only the listed pairs apply (FL 1.4)' as folge, oben.dominant || '>' || unten.dominiert as name
    from laeufe, paare as oben
    inner join paare as unten on oben.dominiert = unten.dominant
    anti join paare on oben.dominant = paare.dominant and unten.dominiert = paare.dominiert
    where laeufe.gruppierung
    union all
    select
        laeufe.lauf,
        'dxg_atc',
        'DxG that needs prescriptions but has no ATC code',
        'no prescription matches it',
        dxg.dxg
    from laeufe, {{ ref('dxg_regeln') }} as dxg
    anti join {{ eingabe('dxg_atc') }} using (dxg)
    where laeufe.gruppierung and (dxg.mit_arzneimittel or dxg.sonderfall in (1, 2, 3))
    union all
    select
        laeufe.lauf, 'hmg_basis', 'HMG without a basis', 'cannot be excluded (§ 19 Abs. 4 RSAV)', gruppen.risikogruppe
    from laeufe, {{ ref('gruppen') }} as gruppen
    anti join {{ eingabe('hmg_basis') }} as basis on gruppen.risikogruppe = basis.hmg and basis.versichertentage > 0
    semi join {{ ref('mengen') }} as mengen on laeufe.lauf = mengen.lauf and gruppen.risikogruppe = mengen.risikogruppe
    where
        laeufe.regression and laeufe.ist_ja and gruppen.art = 'hmg'
        and exists (select 1 from {{ eingabe('hmg_basis') }})
    union all
    select
        laeufe.lauf, 'hmg_basis', 'a table that is missing or empty',
        'no HMG is excluded (§ 19 RSAV), so the weights differ from the official ones', 'hmg_basis'
    from laeufe, {{ ref('regel') }} as regel
    where
        laeufe.regression
        and laeufe.ist_ja
        and regel.ausschluss_anteil_hmg != 0
        and not exists (select 1 from {{ eingabe('hmg_basis') }})
)

{{ als_warnungen('funde') }}
