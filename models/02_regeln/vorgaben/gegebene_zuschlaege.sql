-- VB R.5.d, R.6.c, T.6.e, § 18 Abs. 5 Satz 2 RSAV: the Zuschläge that the input supplies. Those of the BLG are needed
-- whenever the regression is skipped; `zuschlaege` may hold them as well. A correction takes only rows that name it.
with laeufe as (select *, verfahren = 'korrektur' and zahlungen as korrektur from {{ ref('laeufe') }}),

gegeben as (
    select laeufe.lauf, zuschlaege.* exclude (lauf), 1 as rang
    from {{ eingabe('zuschlaege') }} as zuschlaege
    inner join laeufe on laeufe.lauf = coalesce(zuschlaege.lauf, laeufe.lauf)
    where
        (laeufe.zuschlaege_gegeben or (laeufe.korrektur and zuschlaege.lauf is not null))
        and zuschlaege.zu_abschlag_je_tag is not null
    union all by name
    select laeufe.lauf, blg.* exclude (lauf), 2 as rang
    from {{ eingabe('blg_zuschlaege') }} as blg
    inner join laeufe on laeufe.lauf = coalesce(blg.lauf, laeufe.lauf) and laeufe.mit_blg
    where (laeufe.ist_ja and not laeufe.regression) or (laeufe.korrektur and blg.lauf is not null)
    union all by name
    select *, 1 as rang from {{ ref('vorausschau_zuschlaege') }}
)

select * exclude (rang) from gegeben
qualify rank() over (partition by lauf, risikogruppe order by rang) = 1
