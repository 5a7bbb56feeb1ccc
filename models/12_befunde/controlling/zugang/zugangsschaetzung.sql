-- FL 1.1, VB T.1, T.2: what the joiners' history at other Kassen probably adds to a Kasse's Zuweisungen. It is an
-- estimate, and no part of `zuweisungen`.
with gruppen as (
    select lauf, betriebsnummer, sum(betrag) as betrag, bool_or(amtlich) as amtlich from {{ ref('zugang_je_gruppe') }}
    group by all
),

personen as (
    select
        lauf_id, kasse_id,
        sum(if(luecke = 'ganz', versicherte, 0))::bigint as ohne_vorjahr,
        sum(if(luecke = 'teil', versicherte, 0))::bigint as mit_teil_des_vorjahres
    from {{ ref('zugangszellen') }}
    where gruppe_id is null
    group by all
),

anteile as (
    select lauf_id, kasse_id, max(anteil_gkv) as anteil_gkv from {{ ref('zugang_je_zelle') }}
    group by all
)

select
    lauf,
    betriebsnummer,
    rsa_fn.auf_cent(coalesce(gruppen.betrag, 0)::double * coalesce(folgen.faktor, 1)) as betrag,
    rsa_fn.auf_cent(coalesce(gruppen.betrag, 0)) as betrag_gruppen,
    coalesce(gruppen.amtlich, false) as amtlich,
    coalesce(anteile.anteil_gkv, 0)::decimal(18, 6) as anteil_gkv,
    personen.ohne_vorjahr,
    personen.mit_teil_des_vorjahres
from {{ ref('laeufe_controlling') }}
inner join personen using (lauf_id)
inner join {{ ref('kassen') }} using (lauf, kasse_id)
left join anteile using (lauf_id, kasse_id)
left join gruppen using (lauf, betriebsnummer)
left join {{ ref('folgefaktoren') }} as folgen using (lauf, betriebsnummer)
