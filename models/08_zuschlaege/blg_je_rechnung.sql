-- VB T.6.b-e, FL 2.6.2: what the RGG change in each Land, and the Zu- oder Abschlag that takes back a share of it. Both
-- sums leave out the Grundpauschale, which cancels.
with laeufe as (
    select * from {{ ref('laeufe_zuschlaege') }}
    where berechnet_blg
),

paare as (
    select lauf, ausagg_aus as mit_rgg, rechnung as ohne_rgg
    from {{ ref('rechnungen') }} as rechnungen
    semi join laeufe using (lauf)
    where not rechnungen.mit_rgg
),

-- T.6.a: each BLG's days in each group, its own included
tage as (
    select laeufe.lauf, teile.blg_id, gruppen.risikogruppe, sum(teile.versichertentage)::bigint as tage
    from {{ ref('besetzung_teile') }} as teile
    inner join laeufe on teile.lauf_id = laeufe.lauf_id
    inner join {{ ref('modellgruppen') }} as gruppen on teile.gruppe_id = gruppen.gruppe_id
    where teile.blg_id is not null
    group by all
),

-- T.6.b, T.6.c
zuweisungen as (
    select lauf, zuschlaege.rechnung, tage.blg_id, sum(tage.tage * zuschlaege.zu_abschlag) as betrag
    from tage
    inner join {{ ref('zuschlaege_je_rechnung') }} as zuschlaege using (lauf, risikogruppe)
    semi join {{ ref('gruppenarten') }} as arten on zuschlaege.art = arten.art and arten.bereich = 'laokg'
    group by all
)

select
    paare.lauf,
    paare.mit_rgg as rechnung,
    blg.risikogruppe,
    coalesce(tage.tage, 0) as versichertentage,
    rsa_fn.auf_cent(coalesce(mit.betrag, 0)) as mit_rgg,
    rsa_fn.auf_cent(coalesce(ohne.betrag, 0)) as ohne_rgg,
    -- T.6.d, T.6.e; 0 for a BLG without days
    rsa_fn.bekanntgabe(coalesce((mit.betrag - ohne.betrag) / tage.tage * regel.blg_faktor, 0)) as zu_abschlag_je_tag
from paare
cross join {{ ref('regel') }} as regel
inner join {{ ref('modellgruppen') }} as blg on blg.art = 'blg'
left join tage on paare.lauf = tage.lauf and blg.risikogruppe = tage.risikogruppe
left join zuweisungen as mit on paare.lauf = mit.lauf and paare.mit_rgg = mit.rechnung and blg.gruppe_id = mit.blg_id
left join zuweisungen as ohne
    on paare.lauf = ohne.lauf and paare.ohne_rgg = ohne.rechnung and blg.gruppe_id = ohne.blg_id
