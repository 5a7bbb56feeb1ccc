-- VB T.1.b, T.1.d, IX: the factors on the Zuweisungen for spending. The target of T.1.b leaves out the Risikopool (§ 18
-- Abs. 1 Satz 5 RSAV).
with summen as (
    select lauf, bereich, bool_or(mit_bas_korrektur) as mit_bas_korrektur, sum(betrag) as ist
    from {{ ref('leistungsausgaben_vorlaeufig') }}
    group by all
),

risikopool as (
    select lauf, 'laokg' as bereich, sum(betrag)::double as betrag from {{ ref('risikopool') }}
    group by all
),

bereiche as (
    select
        summen.*,
        coalesce(risikopool.betrag, 0) as risikopool,
        laeufe.korrektur,
        laeufe.jahresausgleich,
        'zuweisungsfaktor_' || summen.bereich as name,
        laeufe.gegeben[name] as gegebener_faktor
    from summen
    inner join {{ ref('laeufe_zuweisungen') }} as laeufe on summen.lauf = laeufe.lauf
    left join risikopool on summen.lauf = risikopool.lauf and summen.bereich = risikopool.bereich
),

-- T.1.b, T.1.d: after BAS-Korrekturen the factor brings the sum back to KJ1. Without any it is 1.
jahresausgleiche as (
    select
        bereiche.*,
        case
            when bereiche.gegebener_faktor is not null then bereiche.gegebener_faktor
            when not bereiche.mit_bas_korrektur then 1
            when bereiche.bereich = 'laokg' then rsa_fn.faktor(kj1.laokg, bereiche.ist)
            when bereiche.bereich = 'krankengeld' then rsa_fn.faktor(kj1.krankengeld, bereiche.ist)
        end as faktor
    from bereiche
    left join {{ ref('kenngroessen_gkv') }} as kj1 on bereiche.lauf = kj1.lauf
    where not bereiche.korrektur
)

select lauf, bereich, name, faktor from jahresausgleiche
union all
-- IX: in a correction it restores the sum of the Jahresausgleich. § 18 Abs. 1 Satz 5 RSAV: what the Risikopool loses or
-- gains, the standardised spending gains or loses.
select
    bereiche.lauf,
    bereiche.bereich,
    bereiche.name,
    coalesce(
        bereiche.gegebener_faktor,
        rsa_fn.faktor(damals.ist::double * damals.faktor + (damals.risikopool - bereiche.risikopool), bereiche.ist)
    )
from bereiche
inner join jahresausgleiche as damals on bereiche.jahresausgleich = damals.lauf and bereiche.bereich = damals.bereich
where bereiche.korrektur
