-- § 8 Abs. 4 RSAV: variants that cannot be computed or settled, as far as that shows before the grouping.
with schritte as (select * from {{ ref('variantenschritte') }}),

laeufe as (select * from {{ ref('laeufe') }}),

gruppen as (select * from {{ ref('gruppen') }} inner join {{ ref('gruppenarten') }} using (art)),

einstellungen as (select * from {{ ref('einstellungen') }}),

merkmale as (
    select unnest({{ eingebaute_merkmale() }}) as name
    union
    select merkmal from {{ eingabe('merkmale') }}
    where berichtsjahr = (select einstellungen.jahr from einstellungen)
),

bekannt as (
    select
        (select list(merkmale.name order by merkmale.name) from merkmale) as merkmale,
        -- Without the AGG the regression would have no constant.
        list(distinct kuerzel order by kuerzel) filter (not teilt_auf) as familien,
        list(distinct kuerzel order by kuerzel) filter (not teilt_auf and not nach_kreis) as faktorfamilien,
        list(risikogruppe) as gruppen,
        (select bool_or(laeufe.mit_risikopool) from laeufe) as mit_risikopool,
        (select bool_or(laeufe.risikopool_gegeben) from laeufe) as risikopool_gegeben
    from gruppen
    where in_regression
),

geprueft as (
    select
        schritte.*,
        list_filter(faktoren, lambda faktor: faktor not in merkmale and faktor not in faktorfamilien)[1] as unbekannt,
        case
            when variante = 'geltend' then 'geltend is the model in force. Give the variant another name.'
            when unbekannt is not null
                then format('there is no Merkmal {}. There are: {}.', unbekannt, rsa_fn.aufzaehlung(merkmale))
            when len(faktoren) > if(aktion = 'mit', 2, 1)
                then '`mit` takes a Merkmal or an interaction of two, and `deckung` no interaction.'
            when term in faktorfamilien
                then format('{} is a family of groups, and can only be one side of an interaction.', term)
            when faktoren[1] = faktoren[2] and faktoren[1] != 'HMG'
                then format('a person has one group of {} at most, so it has no interaction with itself.', faktoren[1])
            -- Added groups are known only after the grouping; see fehler_zusatzgruppen.
            when
                aktion = 'ohne' and wert not in list_concat(['ausschluss'], familien, gruppen)
                and not regexp_matches(wert, '[*=]')
                then format(
                    '`ohne` takes {}, one group of the regression, or ausschluss; {} is none of these.',
                    array_to_string(familien, ', '), wert
                )
            when aktion = 'deckung' and term is null and wert not in gruppen then format('there is no {}.', wert)
            when aktion != 'schwelle' then null
            when schwellenwert is null
                then format('`schwelle` takes euros without separators of thousands, such as 50000, not {}.', wert)
            when count(distinct schwellenwert) over (partition by variante) > 1
                then format('the variant {} has several thresholds.', variante)
            when not mit_risikopool or risikopool_gegeben
                then '`schwelle` needs a Risikopool that this run computes, in a year that has one.'
        end as meldung
    from schritte, bekannt
),

-- What stands in the way of settling by a variant
abrechnung as (
    select
        case
            when einstellungen.variante not in (select schritte.variante from schritte)
                then 'the table varianten has no variant of that name'
            when not (select bool_or(laeufe.regression and laeufe.wie_ja) from laeufe)
                then 'it needs a Jahresausgleich that estimates its own weights, from the insured of all Kassen'
            when (select bool_or(laeufe.verfahren not in ('jahresausgleich', 'korrektur')) from laeufe)
                then 'only the Jahresausgleich and its correction can be. Ask for no other Lauf'
            when (select bool_or(laeufe.besetzung_gegeben or laeufe.zuschlaege_gegeben) from laeufe)
                then 'a given besetzung or given zuschlaege belong to the model in force. Leave them out'
            when exists (select 1 from {{ ref('beanstandete_versicherte') }})
                then 'the corrections of § 21 RSAV know only the model in force. Leave their input out'
        end as grund,
        einstellungen.variante
    from einstellungen
    where einstellungen.variante != 'geltend'
)

select
    rsa_fn.falsche_zeile(
        'varianten', if(variante = 'geltend', 'variante', 'wert'), struct_pack(variante, aktion, wert), meldung,
        ['merkmale', 'merkmale.merkmal', 'merkmale.berichtsjahr', 'dxg', 'dxg.hmg']
    ) as fehler
from geprueft
where meldung is not null and (select bool_or(laeufe.regression and laeufe.wie_ja) from laeufe)
union all
select
    rsa_fn.falsche_zeile(
        null, null, null, format('The variant {} cannot be settled: {}.', variante, grund),
        ['varianten', 'varianten.variante']
    )
from abrechnung
where grund is not null
