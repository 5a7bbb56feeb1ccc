-- § 22 Abs. 2-4 RSAV: the members of each month, under the number by which they are reported.
{{ config(materialized='view') }}

with monate as (
    select
        laeufe.lauf,
        laeufe.jahr,
        laeufe.folge,
        laeufe.fusionsstand,
        case
            when laeufe.ist_ja then 'jahresausgleich'
            when zeitraeume.art = 'abschlag' then 'abschlag'
            else 'neuberechnung'
        end as art,
        unnest(range(zeitraeume.von, zeitraeume.bis + 1))::tinyint as monat,
        -- Abs. 2: an instalment takes the Monatsstatistik that the Zuweisungen of its month take.
        if(zeitraeume.art = 'abschlag', zeitraeume.quellen[1], null) as statistikmonat
    from {{ ref('zeitraeume') }} as zeitraeume
    inner join {{ ref('laeufe') }} as laeufe using (lauf)
    semi join {{ ref('lieferungen') }} as lieferungen on lieferungen.tabelle = 'zusatzbeitraege'
    where zeitraeume.berechnet and (laeufe.ist_gb or laeufe.ist_ja)
),

statistik as (
    -- Abs. 2, 3: the Monatsstatistik
    select unnest(['abschlag', 'neuberechnung']) as art, betriebsnummer, monat, mitglieder
    from {{ ref('monatsstatistik') }}
    union all
    -- Abs. 4: the members as reported for the Jahresausgleich
    select 'jahresausgleich', betriebsnummer, monat, mitglieder from {{ eingabe('sa821') }}
    where berichtsjahr = (select regel.jahr from {{ ref('regel') }} as regel)
)

select
    monate.* exclude (statistikmonat),
    stand.betriebsnummer as gemeldet_unter,
    sum(statistik.mitglieder)::bigint as mitglieder
from monate
inner join statistik on monate.art = statistik.art and coalesce(monate.statistikmonat, monate.monat) = statistik.monat
inner join {{ ref('fusionsstaende') }} as stand
    on statistik.betriebsnummer = stand.gemeldet and stand.fusionsstand = make_date(monate.jahr, monate.monat, 1)
group by all
having sum(statistik.mitglieder) is not null
