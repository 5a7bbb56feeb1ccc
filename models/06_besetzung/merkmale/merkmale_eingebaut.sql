-- FL 1.4, 1.5, 1.7, VB S.1: the Merkmale that follow from the reports themselves.
{{ config(materialized='view') }}

with laeufe as (select * from {{ ref('laeufe_merkmale') }}),

versicherte as (
    select * from {{ ref('versicherte') }} semi join laeufe using (lauf_id)
    where rsa_fn.in_scheibe(person_id)
),

-- § 27 Abs. 1 Nr. 1 RSAV: the year's EMG, or else the last that the law had
emg as (
    select risikogruppe, geschlecht, alter_von, alter_bis, 9999 as bis from {{ ref('gruppen') }}
    where art = 'emg'
    union all
    select risikogruppe, geschlecht, alter_von, alter_bis, bis from {{ ref('regeln_risikogruppen') }}
    where risikogruppe like 'EMG%'
),

letzte_emg as (
    select * from emg
    qualify bis = max(bis) over ()
),

emg_je_alter as (
    select jahre.lebensalter, jahre.maennlich, max(letzte_emg.risikogruppe) as risikogruppe
    from {{ ref('altersgruppen') }} as jahre
    inner join letzte_emg
        on
            jahre.lebensalter between coalesce(letzte_emg.alter_von, 0) and coalesce(letzte_emg.alter_bis, 130)
            and coalesce(letzte_emg.geschlecht = 'M', jahre.maennlich) = jahre.maennlich
    group by all
),

hmg as (
    select laeufe.lauf_id, hmg.person_id, count(*) as anzahl
    from {{ ref('hmg') }} as hmg
    inner join laeufe on hmg.bestand_id = laeufe.vorjahr_id
    where rsa_fn.in_scheibe(hmg.person_id)
    group by all
),

bewegungen as (
    select lauf_id, person_id, not bool_or(am_ende) as abgang, bool_or(versichert and not am_anfang) as zugang
    from {{ ref('mitgliedschaften') }}
    group by all
)

select
    versicherte.lauf_id,
    versicherte.person_id,
    gruppen.risikogruppe as agg,
    case
        when versicherte.lebensalter < 18 then '0-17'
        when versicherte.lebensalter < 45 then '18-44'
        when versicherte.lebensalter < 65 then '45-64'
        when versicherte.lebensalter < 80 then '65-79'
        else '80+'
    end as altersklasse,
    if(hmg.anzahl >= 10, '10+', coalesce(hmg.anzahl, 0)::text) as anzahl_hmg,
    versicherte.lebensalter = 0 as neugeboren,
    rsa_fn.bewegung(versicherte.verstorben, neugeboren, bewegungen.abgang, bewegungen.zugang) as bewegung,
    if(versicherte.erwerbsgemindert_im_vorjahr, emg_je_alter.risikogruppe, null) as emg,
    coalesce(kreise.kreis, 'unbekannt') as kreis,
    coalesce(left(kreise.kreis, 2), 'unbekannt') as land,
    if(versicherte.verstorben, '1', '0') as verstorben
from versicherte
inner join {{ ref('gruppen') }} as gruppen on versicherte.agg_id = gruppen.gruppe_id
inner join {{ ref('kreise') }} as kreise on versicherte.kreis_id = kreise.kreis_id
inner join bewegungen on versicherte.lauf_id = bewegungen.lauf_id and versicherte.person_id = bewegungen.person_id
left join hmg on versicherte.lauf_id = hmg.lauf_id and versicherte.person_id = hmg.person_id
left join emg_je_alter
    on versicherte.lebensalter = emg_je_alter.lebensalter and versicherte.maennlich = emg_je_alter.maennlich
