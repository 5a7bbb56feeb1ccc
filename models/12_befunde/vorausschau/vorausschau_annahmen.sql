-- VB S.1, T: every assumption, price and factor of a forecast, other than those of single groups.
with annahmen as (select * from {{ ref('geltende_annahmen') }}),

kassen as (
    select
        betriebsnummer,
        max(tage) filter (lauf = 'VS') as tage,
        max(tage) filter (lauf = 'VS_BASIS') as tage_basis,
        max(mitglieder) filter (lauf = 'VS') as mitglieder_im_jahr
    from {{ ref('vorausschau_kassen') }}
    group by all
),

spannen as (select distinct betriebsnummer, spanne from {{ ref('vorausschau_betraege') }}),

standjahr as (
    select betriebsnummer, sum(tage_im_standjahr) as tage_im_standjahr
    from {{ ref('bildtage') }}
    inner join {{ ref('kassen') }} using (kasse_id)
    where jetzt and lauf = 'VS'
    group by all
),

gelernt as (
    select
        betriebsnummer,
        unnest(map_entries(map {
            'basisjahr': basisjahr::double,
            'standjahr': standjahr,
            'jahre_voraus': jahre_voraus,
            'diagnosequartale': diagnosequartale,
            'versichertentage': tage,
            'versichertenwachstum': tage / rsa_fn.kalendertage(jahr) / if(
                folgejahr,
                tage_im_standjahr / rsa_fn.kalendertage(standjahr),
                tage_basis / rsa_fn.kalendertage(basisjahr)
            ) - 1,
            'mitglieder': if(mitglieder is null, null, mitglieder_im_jahr),
            'ausgabenveraenderung': ausgabenveraenderung,
            'teuerung': teuerung,
            'krankengeld_im_basisjahr': krankengeld,
            'risikopool_im_basisjahr': risikopool,
            'schwellenwert_im_basisjahr': schwellenwert,
            'spanne': spanne
        })) as eintrag
    from kassen
    inner join {{ ref('vorausschau_historie') }} using (betriebsnummer)
    inner join spannen using (betriebsnummer)
    inner join standjahr using (betriebsnummer)
    cross join {{ ref('vorausschau_plan') }}
),

alle as (
    select betriebsnummer, eintrag.key as name, eintrag.value::decimal(30, 6)::decimal(30, 12) as wert, 2 as rang
    from gelernt
    union all
    -- The running year's diagnoses are whole, whatever is assumed.
    select betriebsnummer, name, wert, if(gegeben, 1, 3) from kassen, annahmen, {{ ref('vorausschau_plan') }}
    where name != 'diagnosequartale' or folgejahr
    union all
    select betriebsnummer, name, wert, 4 from kassen, {{ ref('vorausschau_preise') }}
)

select
    betriebsnummer, name, wert::decimal(30, 12) as wert,
    ['gegeben', 'abgeleitet', 'standard', 'preis'][rang] as herkunft
from alle
where wert is not null
qualify rang = min(rang) over (partition by betriebsnummer, name)
