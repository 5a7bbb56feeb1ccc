-- FL 1.1, 1.4, 1.7: faults in the classification. One row per fault; any stops the build.
with recursive gruppen as (select * from {{ ref('gruppen') }}),

dxg as (select * from {{ eingabe('dxg') }}),

paare as (select * from {{ ref('hierarchiepaare') }}),

kreis_rgg as (select * from {{ eingabe('kreis_rgg') }}),

erreichbar as (
    select dominant, dominiert from paare
    union
    select erreichbar.dominant, paare.dominiert
    from erreichbar inner join paare on erreichbar.dominiert = paare.dominant
),

genannt as (
    select 'hierarchie' as tabelle, unnest([dominant, dominiert]) as gruppe from paare
    union all
    select 'hmg_basis' as tabelle, hmg as gruppe from {{ eingabe('hmg_basis') }}
    union all
    select 'hmg_ausnahmen' as tabelle, hmg as gruppe from {{ eingabe('hmg_ausnahmen') }}
    union all
    select 'icd_dxg' as tabelle, dxg as gruppe from {{ eingabe('icd_dxg') }}
    union all
    select 'dxg_atc' as tabelle, dxg as gruppe from {{ eingabe('dxg_atc') }}
),

fehler as (
    select format('{} names {}, which is not in the table dxg.', tabelle, gruppe) as meldung
    from genannt
    where
        gruppe not in (
            select dxg.dxg from dxg
            union
            select dxg.hmg from dxg
        )
        and 'dxg' in (select lieferungen.tabelle from {{ ref('lieferungen') }} as lieferungen)
    union all
    select 'hierarchie has a cycle through ' || string_agg(dominant, ', ' order by dominant) || '.' as meldung
    from erreichbar
    where dominant = dominiert
    having count(*) > 0
    union all
    select format('dxg: {} has arzneimittel {} but no verlauf (akut or chronisch).', dxg, arzneimittel) as meldung
    from dxg
    where
        arzneimittel != 'keine' and verlauf is null and dxg in (
            select regeln.dxg from {{ ref('dxg_regeln') }} as regeln
            where regeln.sonderfall in (0, 4)
        )
    union all
    select format('kreis_rgg names {}, which is no RGG of a valid Kreis in this year.', rgg) as meldung
    from kreis_rgg
    where
        rgg not in (
            select gruppen.risikogruppe from gruppen
            where gruppen.art = 'rgg' and gruppen.merkmal is not null
        )
        and exists (
            select 1 from gruppen
            where gruppen.art = 'rgg'
        )
    union all
    select
        format('kreis_rgg: the Kreis {} must have exactly one RGG of each regional variable.', kreis_rgg.kreis)
            as meldung
    from kreis_rgg
    inner join gruppen on kreis_rgg.rgg = gruppen.risikogruppe
    group by kreis_rgg.kreis
    having
        count(*) != count(distinct gruppen.merkmal)
        or count(
            *) != (
            select count(distinct alle.merkmal) from gruppen as alle
            where alle.art = 'rgg'
        )
    union all
    select format('kreis_rgg: the Kreis {} lies in no Land.', kreis) as meldung
    from {{ ref('kreise') }}
    where
        kreis is not null and (
            blg_id is null or kreis like '99%') and exists (
            select 1 from gruppen
            where gruppen.art = 'blg'
        )
    {% for tabelle in ['icd_meta', 'icd_dxg', 'pzn'] %}
        union all
        select format('{{ tabelle }} has no rows for the diagnosis year {}.', vorjahre.berichtsjahr) as meldung
        from {{ ref('bestaende') }} as vorjahre, {{ eingabe(tabelle) }} as katalog
        where vorjahre.mit_diagnosen
        group by vorjahre.berichtsjahr
        having not bool_or(coalesce(katalog.berichtsjahr, vorjahre.berichtsjahr) = vorjahre.berichtsjahr)
    {% endfor %}
)

select distinct meldung from fehler
where exists (
    select 1 from {{ ref('laeufe') }} as laeufe
    where laeufe.gruppierung
)
