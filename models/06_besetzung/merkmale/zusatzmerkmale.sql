-- § 8 Abs. 4 RSAV, FL 1.8: the groups that a person has through the variants' terms. A group is named by its one or two
-- sides. Auslandsversicherte have none, as they have no Risikomerkmal.
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['laeufe_varianten', 'true']}) }}

with terme as (select * from {{ ref('terme') }}),

faktoren as (select distinct unnest([links, rechts]) as faktor from terme),

inland as (
    select lauf_id, person_id from {{ ref('versicherte') }} semi join {{ ref('laeufe_varianten') }} using (lauf_id)
    where not ausland and rsa_fn.in_scheibe(person_id)
),

familien as (
    select gruppen.gruppe_id, gruppen.risikogruppe, faktoren.faktor
    from {{ ref('gruppen') }} as gruppen
    inner join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art
    inner join faktoren on arten.kuerzel = faktoren.faktor
),

seiten as (
    select lauf_id, person_id, merkmal as faktor, merkmal || '=' || auspraegung as name
    from {{ ref('personenmerkmale') }} as merkmale
    semi join faktoren on merkmale.merkmal = faktoren.faktor
    where rsa_fn.in_scheibe(person_id)
    union all
    select lauf_id, person_id, faktor, risikogruppe
    from {{ ref('risikomerkmale') }}
    inner join familien using (gruppe_id)
),

im_inland as materialized (select * from seiten semi join inland using (lauf_id, person_id))

select erste.lauf_id, erste.person_id, terme.term_id, erste.name as links, coalesce(zweite.name, '') as rechts
from im_inland as erste
inner join terme on erste.faktor = terme.links
left join im_inland as zweite
    on erste.lauf_id = zweite.lauf_id and erste.person_id = zweite.person_id and terme.rechts = zweite.faktor
-- HMG*HMG has each pair once.
where terme.rechts is null or erste.faktor != zweite.faktor or erste.name < zweite.name
