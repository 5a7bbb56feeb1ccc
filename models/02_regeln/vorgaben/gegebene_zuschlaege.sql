-- VB R.5.d, R.6.c, T.6.e: the Zuschläge that the input supplies. Those of the BLG are needed whenever the regression is
-- skipped; `zuschlaege` may hold them as well.
with laeufe as (select * from {{ ref('laeufe') }}),

gegeben as (
    select laeufe.lauf, zuschlaege.* exclude (lauf), 1 as rang
    from {{ eingabe('zuschlaege') }} as zuschlaege
    inner join laeufe on laeufe.lauf = coalesce(zuschlaege.lauf, laeufe.lauf) and laeufe.zuschlaege_gegeben
    where zuschlaege.zu_abschlag_je_tag is not null
    union all by name
    select laeufe.lauf, blg.* exclude (lauf), 2 as rang
    from {{ eingabe('blg_zuschlaege') }} as blg
    inner join
        laeufe
        on laeufe.lauf = coalesce(blg.lauf, laeufe.lauf) and laeufe.ist_ja and laeufe.mit_blg and not laeufe.regression
)

select * exclude (rang) from gegeben
qualify rank() over (partition by lauf, risikogruppe order by rang) = 1
