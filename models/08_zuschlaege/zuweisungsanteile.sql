-- VB E.1.b, E.2: the Regressions- and Zuweisungsanteile. The AGG and AusAGG share the spending that is unrelated to
-- morbidity by their days.
with je_art as (
    select
        gewichte.lauf,
        gewichte.art,
        coalesce(sum(gewichte.regressionskoeffizient * tage.tage), 0) as erklaert,
        if(arten.teilt_auf, coalesce(sum(tage.tage), 0), 0) as tage
    from {{ ref('gewichte') }} as gewichte
    inner join {{ ref('gruppenarten') }} as arten on gewichte.art = arten.art
    left join {{ ref('vollerhebung_tage') }} as tage
        on gewichte.lauf = tage.lauf and gewichte.risikogruppe = tage.risikogruppe
    where arten.bereich = 'laokg'
    group by gewichte.lauf, gewichte.art, arten.teilt_auf
)

select
    je_art.lauf,
    je_art.art,
    -- E.1.b
    rsa_fn.bekanntgabe(je_art.erklaert / sum(je_art.erklaert) over je_lauf) as regressionsanteil,
    -- E.2.a-e
    rsa_fn.bekanntgabe(
        (
            regressionsanteil * (werte.volumen_leistungsausgaben - werte.krankengeld - werte.nicht_morbiditaet)
            + je_art.tage / sum(je_art.tage) over je_lauf * werte.nicht_morbiditaet
        ) / (werte.volumen_leistungsausgaben - werte.krankengeld)
    ) as zuweisungsanteil
from je_art
inner join {{ ref('bekanntmachung') }} as werte on je_art.lauf = werte.lauf
window je_lauf as (partition by je_art.lauf)
