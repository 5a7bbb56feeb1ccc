-- VB D.5.a, D.5.b, D.6.a, D.6.b, R.5.a, R.5.b, R.6.a, R.6.b, FL 2.5.1-2.5.4: the vorläufige Risikomengen, and the
-- Korrekturfaktoren that bring the average weight to 1.
with basis as (select * from {{ ref('zuschlagsbasis') }}),

-- D.4, R.4: the insured or their days in each group, over all Kassen
belegt as (
    select basis.lauf, mengen.risikogruppe, sum(mengen.menge)::bigint as menge
    from basis
    inner join {{ ref('mengen') }} as mengen on basis.mengen_aus = mengen.lauf
    group by all
    union all
    select lauf, risikogruppe, sum(versichertentage)::bigint from {{ ref('variantentage') }}
    group by all
),

vorlaeufig as (
    select
        gewichte.lauf,
        gewichte.rechnung,
        -- D.5.a, R.5.a, and the part of the AusAGG in it
        sum(if(arten.bereich = 'laokg', gewichte.gewichtungsfaktor * belegt.menge, 0)) as menge_laokg,
        sum(if(gewichte.art = 'ausagg', gewichte.gewichtungsfaktor * belegt.menge, 0)) as menge_ausland,
        -- D.6.a, R.6.a
        sum(if(arten.bereich = 'krankengeld', gewichte.gewichtungsfaktor * belegt.menge, 0)) as menge_kg
    from {{ ref('gewichte') }} as gewichte
    inner join {{ ref('gruppenarten') }} as arten on gewichte.art = arten.art
    inner join belegt on gewichte.lauf = belegt.lauf and gewichte.risikogruppe = belegt.risikogruppe
    group by all
)

select
    vorlaeufig.*,
    -- D.5.b, R.5.b
    case
        when vorlaeufig.menge_laokg > 0 then rsa_fn.bekanntgabe(basis.menge / vorlaeufig.menge_laokg)
        else rsa_fn.stopp(
            'The Gewichtungsfaktoren give a Risikomenge of 0 or less (VB R.5.a). '
            || 'Check the amounts in sa700 or sa703, or a given besetzung and gewichtungsfaktoren.'
        )
    end as korrekturfaktor_laokg,
    -- D.6.b, R.6.b
    case
        when vorlaeufig.menge_kg > 0 then rsa_fn.bekanntgabe(basis.menge / vorlaeufig.menge_kg)
        when basis.aufteilungsfaktor_kg = 0 then 1
        else rsa_fn.stopp(
            'There is Krankengeld to pay, but no day with entitlement has a weight above 0 (VB R.6.a). '
            || 'Check tage_krankengeld and geburtsjahr in sa100 or sa111, the Krankengeld in sa700 or sa703, and '
            || 'kassen.ausschluss_kg; or the KAGG in a given besetzung and gewichtungsfaktoren.'
        )
    end as korrekturfaktor_kg
from vorlaeufig
inner join basis on vorlaeufig.lauf = basis.lauf
