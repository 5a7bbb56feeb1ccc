-- VB T: the positions that a forecast leaves out, and the input that each would need.
with preise as (select list(name) filter (wert is null) as fehlende from {{ ref('vorausschau_preise') }}),

blg as (
    select count(*) > 0 and count(zu_abschlag_je_tag) = 0 as fehlt
    from {{ ref('gruppen') }}
    left join {{ ref('vorausschau_zuschlaege') }} using (risikogruppe)
    where art = 'blg'
),

luecken as (
    select
        betriebsnummer,
        unnest([
            if(krankengeld is null, ['krankengeld', format('kj1 of {}', basisjahr)], null),
            if(risikopool is null, ['risikopool', format('sa703 and sa701 of {}, or risikopool', basisjahr)], null),
            if(mitglieder is null, ['mitglieder', format('sa821 of {}', basisjahr)], null),
            if('anpassung_je_mitglied' in fehlende, ['mitglieder', 'anpassung_je_mitglied'], null),
            if(
                not knappschaft and list_has_any(fehlende, ['verwaltung_je_tag', 'verwaltung_je_euro']),
                ['verwaltung', 'verwaltung_je_tag, verwaltung_je_euro'], null
            ),
            if(
                knappschaft and 'verwaltung_je_tag_knappschaft' in fehlende,
                ['verwaltung', 'verwaltung_je_tag_knappschaft'], null
            ),
            if('satzung_ermessen_je_tag' in fehlende, ['satzung_ermessen', 'satzung_ermessen_je_tag'], null),
            if(
                list_has_any(fehlende, ['dmp_pauschale_leistung', 'dmp_pauschale_verwaltung']),
                ['dmp', 'dmp_pauschale_leistung, dmp_pauschale_verwaltung'], null
            ),
            if(blg.fehlt, ['blg', 'BLG in zuschlaege'], null)
        ]) as luecke
    from {{ ref('vorausschau_historie') }}
    inner join {{ ref('kassen') }} using (betriebsnummer)
    cross join preise
    cross join blg
    cross join {{ ref('vorausschau_plan') }}
    where lauf = 'VS'
)

select betriebsnummer, luecke[1] as position, string_agg(luecke[2], '; ' order by luecke[2]) as braucht
from luecken
where luecke is not null
group by all
