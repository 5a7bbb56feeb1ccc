-- § 7 Abs. 6 RSAV: the measured values that lie beyond a fixed bound, or too far from those of the other Kassen, by
-- more than 5 standard deviations.
with messwerte as (select * from {{ ref('messwerte') }}),

-- The median of the nine largest Kassen, which one faulty delivery does not move. Of two, each has the other.
vergleich as (
    select
        lauf, tabelle, pruefung, bezug, periode,
        list(messwerte order by nenner desc, betriebsnummer asc)[:9] as kassen
    from messwerte
    where betriebsnummer is not null
    group by all
    having count(*) > 1
),

verglichen as (
    select
        messwerte.*,
        list_filter(
            vergleich.kassen,
            lambda kasse: len(vergleich.kassen) > 2 or kasse.betriebsnummer != messwerte.betriebsnummer
        ) as andere_kassen,
        if(betriebsnummer is null, null, list_median([kasse.wert for kasse in andere_kassen])) as andere,
        list_median([kasse.nenner for kasse in andere_kassen]) as nenner_anderer
    from messwerte
    left join vergleich using (lauf, tabelle, pruefung, bezug, periode)
),

beurteilt as (
    select
        verglichen.* exclude (andere_kassen, nenner_anderer),
        grenzen.typisch,
        rsa_fn.abweichung(zaehler, unten * nenner, streuung) < -5 as unter_grenze,
        rsa_fn.abweichung(zaehler, oben * nenner, streuung) > 5 as ueber_grenze,
        streuung * (1 + nenner / nenner_anderer) as streuung_beider,
        (
            rsa_fn.abweichung(zaehler, andere / faktor * nenner, streuung_beider) < -5
            or rsa_fn.abweichung(zaehler, andere * faktor * nenner, streuung_beider) > 5
        )
        -- A difference that could move less than 0.1 % of the Kasse's money is let pass.
        and abs(wert - andere) * wirkung > 0.001 and andere >= 0 as anders
    from verglichen
    inner join {{ ref('grenzen') }} as grenzen using (pruefung)
)

select
    * exclude (typisch, andere, unter_grenze, ueber_grenze, streuung_beider, anders),
    coalesce(anders, false) as gegen_andere,
    if(gegen_andere, andere, typisch) as erwartet
from beurteilt
where unter_grenze or ueber_grenze or anders
