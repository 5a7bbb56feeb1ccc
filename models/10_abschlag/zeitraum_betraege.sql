-- VB L.2-L.6, M.3, N.4.a-b, O.3.a, T: what each Lauf fixes for each period, in cents. The Jahresausgleich's positions
-- for spending, the Risikopool among them, are summed to match the monthly ones.
with zeitraeume as (
    select * from {{ ref('zeitraeume') }}
    where berechnet
),

betraege as (
    select
        vorlaeufig.zeitraum_id,
        vorlaeufig.betriebsnummer,
        vorlaeufig.position,
        rsa_fn.auf_cent(vorlaeufig.betrag * coalesce(faktoren.faktor, 1)) as betrag
    from {{ ref('zeitraum_vorlaeufig') }} as vorlaeufig
    left join {{ ref('anpassungsfaktoren') }} as faktoren using (zeitraum_id, position)
    union all
    select
        zeitraeume.zeitraum_id,
        zuweisungen.betriebsnummer,
        if(leistungen.position is null, zuweisungen.position, 'leistungsausgaben'),
        rsa_fn.auf_cent(sum(zuweisungen.betrag))
    from zeitraeume
    inner join {{ ref('zuweisungen') }} as zuweisungen using (lauf)
    left join {{ ref('leistungsausgaben') }} as leistungen using (lauf, betriebsnummer, position)
    group by all
)

select zeitraeume.lauf, zeitraeume.art, zeitraeume.von, zeitraeume.bis, zeitraeume.abgeloest_durch, betraege.*
from betraege
inner join zeitraeume using (zeitraum_id)
