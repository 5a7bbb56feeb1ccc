-- FL 1.1, 1.4, 1.7: faults in the classification.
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
    {% for tabelle, spalte in [('hierarchie', 'dominant'), ('hierarchie', 'dominiert'), ('hmg_basis', 'hmg'),
        ('hmg_ausnahmen', 'hmg'), ('ausgeschlossene_hmg', 'hmg'), ('icd_dxg', 'dxg'), ('dxg_atc', 'dxg')] %}
        select '{{ tabelle }}' as tabelle, '{{ spalte }}' as spalte, {{ spalte }} as gruppe from {{ eingabe(tabelle) }}
        {{ 'union' if not loop.last }}
    {% endfor %}
),

bekannt as (select unnest([dxg.dxg, dxg.hmg]) as gruppe from dxg),

rgg as (
    select * from gruppen
    where art = 'rgg'
),

alle as (
    select
        rsa_fn.falscher_wert(
            tabelle, spalte, gruppe, format('{} names {}, which is not in the table dxg.', tabelle, gruppe),
            if(spalte = 'dxg', ['dxg'], ['dxg', 'dxg.hmg'])
        ) as fehler
    from genannt
    anti join bekannt using (gruppe)
    union all
    select
        rsa_fn.falsche_zeile(
            'hierarchie', 'dominiert', paare,
            'hierarchie has a cycle through '
            || (
                select string_agg(kreis.dominant, ', ' order by kreis.dominant) from erreichbar as kreis
                where kreis.dominant = kreis.dominiert
            )
            || '.'
        )
    from paare
    semi join erreichbar on paare.dominiert = erreichbar.dominant and paare.dominant = erreichbar.dominiert
    union all
    select
        rsa_fn.falsche_zeile(
            'dxg', 'verlauf', struct_pack(dxg.dxg),
            format('{} has arzneimittel {} but no verlauf (akut or chronisch).', dxg.dxg, dxg.arzneimittel),
            ['dxg.verlauf']
        )
    from dxg
    semi join {{ ref('dxg_regeln') }} as regeln on dxg.dxg = regeln.dxg and regeln.sonderfall in (0, 4)
    where dxg.arzneimittel != 'keine' and dxg.verlauf is null
    union all
    select
        rsa_fn.falscher_wert(
            'kreis_rgg', 'rgg', kreis_rgg.rgg,
            format('kreis_rgg names {}, which is no RGG of a valid Kreis in this year.', kreis_rgg.rgg)
        )
    from kreis_rgg
    anti join rgg on kreis_rgg.rgg = rgg.risikogruppe and rgg.merkmal is not null
    where (select count(alle_rgg.risikogruppe) from rgg as alle_rgg) > 0
    union all
    select
        rsa_fn.falsche_zeile(
            'kreis_rgg', 'rgg', struct_pack(kreis_rgg.kreis),
            format(
                'the Kreis {} must have exactly one RGG of each regional variable; it has {}.',
                kreis_rgg.kreis, string_agg(kreis_rgg.rgg, ', ' order by kreis_rgg.rgg)
            ),
            ['kreis_rgg']
        )
    from kreis_rgg
    inner join gruppen on kreis_rgg.rgg = gruppen.risikogruppe
    group by kreis_rgg.kreis
    having count(*) != count(distinct gruppen.merkmal) or count(*) != (select count(distinct rgg.merkmal) from rgg)
    union all
    select
        rsa_fn.falscher_wert('kreis_rgg', 'kreis', kreise.kreis, format('the Kreis {} lies in no Land.', kreise.kreis))
    from {{ ref('kreise') }} as kreise
    semi join gruppen on gruppen.art = 'blg'
    where kreise.kreis is not null and (kreise.blg_id is null or kreise.kreis like '99%')
    {% for tabelle in ['icd_meta', 'icd_dxg', 'pzn'] %}
        union all
        select
            rsa_fn.luecke(
                '{{ tabelle }}', format('{{ tabelle }} has no rows for the diagnosis year {}.', vorjahre.berichtsjahr)
            )
        from {{ ref('bestaende') }} as vorjahre, {{ eingabe(tabelle) }} as katalog
        where vorjahre.mit_diagnosen
        group by vorjahre.berichtsjahr
        having not bool_or(coalesce(katalog.berichtsjahr, vorjahre.berichtsjahr) = vorjahre.berichtsjahr)
    {% endfor %}
)

select distinct alle.fehler from alle
semi join {{ ref('laeufe') }} as laeufe on laeufe.gruppierung
