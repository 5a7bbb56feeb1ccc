-- VB T.6.b-e, FL 2.6.2: what the RGG change in each Land, and the Zu- oder Abschlag that takes back a share of it. Both
-- sums leave out the Grundpauschale, which cancels.
with laeufe as (
    select * from {{ ref('laeufe_zuschlaege') }}
    where berechnet_blg
),

-- T.6.a: each BLG's days in each group, its own included
tage as (
    select laeufe.lauf, teile.blg_id, gruppen.risikogruppe, gruppen.art, sum(teile.versichertentage)::bigint as tage
    from {{ ref('besetzung_teile') }} as teile
    inner join laeufe on teile.lauf_id = laeufe.lauf_id
    inner join {{ ref('gruppen') }} as gruppen on teile.gruppe_id = gruppen.gruppe_id
    where teile.blg_id is not null
    group by all
),

zuweisungen as (
    select
        tage.lauf,
        tage.blg_id,
        -- T.6.b
        sum(if(zuschlaege.rechnung = 'endgueltig', tage.tage * zuschlaege.zu_abschlag, 0)) as mit_rgg,
        -- T.6.c
        sum(if(zuschlaege.rechnung = 'ohne_rgg', tage.tage * zuschlaege.zu_abschlag, 0)) as ohne_rgg
    from tage
    inner join {{ ref('zuschlaege_je_rechnung') }} as zuschlaege
        on tage.lauf = zuschlaege.lauf and tage.risikogruppe = zuschlaege.risikogruppe
    where zuschlaege.art not in ('kagg', 'kemg')
    group by all
)

select
    laeufe.lauf,
    blg.risikogruppe,
    coalesce(tage.tage, 0) as versichertentage,
    rsa_fn.auf_cent(coalesce(zuweisungen.mit_rgg, 0)) as mit_rgg,
    rsa_fn.auf_cent(coalesce(zuweisungen.ohne_rgg, 0)) as ohne_rgg,
    -- T.6.d, T.6.e; 0 for a BLG without days
    rsa_fn.bekanntgabe(coalesce((zuweisungen.mit_rgg - zuweisungen.ohne_rgg) / tage.tage * regel.blg_faktor, 0))
        as zu_abschlag_je_tag
from laeufe
cross join {{ ref('regel') }} as regel
inner join {{ ref('gruppen') }} as blg on blg.art = 'blg'
left join tage on laeufe.lauf = tage.lauf and blg.risikogruppe = tage.risikogruppe
left join zuweisungen on laeufe.lauf = zuweisungen.lauf and blg.gruppe_id = zuweisungen.blg_id
