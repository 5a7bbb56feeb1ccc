-- VB L.2-L.6, M.3, N.4.a-b, O.3.a, T: what each Lauf fixes for each period, as one item in cents for each position.
with zeitraeume as (
    select * from {{ ref('zeitraeume') }}
    where berechnet
),

posten as (
    -- L.2-L.6, M.3, N.4.a-b, O.3.a: each item times its Anpassungsfaktor. That for the DMP has none.
    select
        zeitraum_id, vorlaeufig.betriebsnummer, position, 'abschlag' as schluessel, []::text[] as argumente,
        vorlaeufig.menge, vorlaeufig.einheit, vorlaeufig.satz, coalesce(faktoren.faktor, 1) as faktor,
        'VB L.1-L.6' as quelle, rsa_fn.auf_cent(vorlaeufig.betrag * coalesce(faktoren.faktor, 1)) as betrag
    from {{ ref('zeitraumposten_vorlaeufig') }} as vorlaeufig
    left join {{ ref('anpassungsfaktoren') }} as faktoren using (zeitraum_id, position)
    union all
    -- T: the Zuweisungen of the year. Those for spending, with the Risikopool, are summed like the monthly position.
    select
        zeitraeume.zeitraum_id, betriebsnummer, if(leistungen.position is null, position, 'leistungsausgaben'),
        'jahreszuweisungen', [], rsa_fn.auf_cent(sum(zuweisungen.betrag)), 'EUR', 1, 1,
        'VB T', rsa_fn.auf_cent(sum(zuweisungen.betrag))
    from zeitraeume
    inner join {{ ref('zuweisungen') }} as zuweisungen using (lauf)
    left join {{ ref('leistungsausgaben') }} as leistungen using (lauf, betriebsnummer, position)
    group by all
)

select zeitraeume.lauf, zeitraeume.art, zeitraeume.von, zeitraeume.bis, zeitraeume.abgeloest_durch, posten.*
from posten
inner join zeitraeume using (zeitraum_id)
