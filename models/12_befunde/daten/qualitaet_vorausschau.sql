-- § 7 Abs. 6 RSAV: doubts about a forecast.
with bilder as (
    select
        betriebsnummer,
        sum(if(art = 'hmg', bild_jetzt, 0)) / nullif(sum(if(art = 'hmg', bild_damals, 0)), 0) as hmg,
        sum(if(teilt_auf, bild_jetzt, 0)) / nullif(sum(if(teilt_auf, bild_damals, 0)), 0) as bestand,
        sum(if(art = 'hmg', bild_damals, 0)) / 365 as faelle
    from {{ ref('vorausschau_gruppen') }}
    inner join {{ ref('gruppen') }} using (risikogruppe)
    inner join {{ ref('gruppenarten') }} using (art)
    group by all
),

mit_versicherten as (
    select distinct betriebsnummer from {{ ref('bildtage') }} inner join {{ ref('kassen') }} using (kasse_id)
    where lauf = 'VS' and tage > 0
),

funde as (
    select
        'sa600' as tabelle, 'HMG per insured differ by more than 8 % from the earlier picture' as grund,
        'taken as a change in morbidity; claims may be lacking, or the catalogues another year''s' as folge,
        betriebsnummer as name
    from bilder
    where abs(hmg / bestand - 1) > 0.08 + 3 / sqrt(faelle)
    union all
    select
        'sa111', 'insured differ by more than 25 % from the earlier picture',
        'taken as growth; a merger may be lacking in fusionen', betriebsnummer
    from bilder
    where abs(bestand - 1) > 0.25
    union all
    select 'kassen', 'Kasse without insured in one of the two pictures', 'no forecast', betriebsnummer
    from mit_versicherten
    anti join bilder using (betriebsnummer)
    union all
    select
        'kj1', 'spending per day changes by more than 15 % a year', 'carried on; give ausgabenveraenderung instead',
        betriebsnummer
    from {{ ref('vorausschau_annahmen') }}
    where name = 'ausgabenveraenderung' and herkunft = 'abgeleitet' and abs(wert) > 0.15
    union all
    select distinct 'vorausschau', 'positions left out', 'the sum is not all that the Kasse gets', position
    from {{ ref('vorausschau_luecken') }}
),

je_lauf as (select 'VS' as lauf, * from funde)

{{ als_warnungen('je_lauf') }}
