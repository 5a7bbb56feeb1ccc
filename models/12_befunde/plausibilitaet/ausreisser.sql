-- § 7 Abs. 6 RSAV: the measured values that lie beyond a fixed bound, or too far from those of the other Kassen or of
-- the year before, by more than 5 standard deviations.
with messwerte as (select * from {{ ref('messwerte') }} inner join {{ ref('grenzen') }} using (pruefung)),

-- The nine largest Kassen, whose median one faulty delivery does not move. Of two, each has the other.
vergleich as (
    select
        lauf, tabelle, pruefung, bezug, teil,
        arg_max(struct_pack(betriebsnummer, wert, nenner), (nenner, betriebsnummer), 9) as kassen
    from messwerte
    where betriebsnummer is not null
    group by all
    having count(*) > 1
),

beurteilt as (
    select
        messwerte.*,
        [kasse for kasse in kassen if len(kassen) > 2 or kasse.betriebsnummer != messwerte.betriebsnummer] as andere,
        list_median([kasse.wert for kasse in andere]) as wert_anderer,
        if(betriebsnummer is null, null, rsa_fn.ueber_faktor(
            zaehler, nenner, wert_anderer, list_median([kasse.nenner for kasse in andere]), faktor, streuung, wirkung
        )) as zu_anderen,
        -- A share of faults may fall from one year to the next.
        if(unten is null, null, rsa_fn.ueber_faktor(
            zaehler, nenner, wert_davor, nenner_davor, sqrt(faktor), streuung, wirkung
        )) as zum_vorjahr,
        greatest(
            zu_anderen, zum_vorjahr, rsa_fn.abweichung(unten * nenner, zaehler, streuung),
            rsa_fn.abweichung(zaehler, oben * nenner, streuung)
        ) as staerke,
        2 * len([kasse for kasse in kassen if kasse.wert < unten or kasse.wert > oben]) > len(kassen) as verbreitet
    from messwerte
    left join vergleich using (lauf, tabelle, pruefung, bezug, teil)
)

select
    lauf, tabelle, pruefung, bezug, teil, betriebsnummer, namen, wert, nenner, staerke,
    case when zu_anderen > 5 then 'at the other Kassen' when zum_vorjahr > 5 then 'in the year before' end as gegen,
    case when zu_anderen > 5 then wert_anderer when zum_vorjahr > 5 then wert_davor else typisch end as erwartet
from beurteilt
where staerke > 5
window alle as (partition by lauf, tabelle, pruefung, bezug, teil)
-- What most Kassen have in common is said once, of their sum.
qualify if(
    betriebsnummer is null, verbreitet or count(*) over alle = 1,
    zu_anderen > 5 or not verbreitet or count(*) over alle = count(betriebsnummer) over alle
)
