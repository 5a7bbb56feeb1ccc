{# Technique: what the plausibility checks measure with. None of it changes an amount. #}
{% macro messen() %}

    -- One row of `messwerte`: a check of the seed regeln_plausibilitaet, and the quotient that it judges.
    create or replace macro rsa_fn.messwert(pruefung, zaehler, nenner) as
    {'pruefung': pruefung, 'zaehler': zaehler::double, 'nenner': nenner::double};

    -- Aggregate: the same for the mean of a value, or the share of the rows with a flag, among those where it is known.
    create or replace macro rsa_fn.anteil(pruefung, wert) as rsa_fn.messwert(pruefung, sum(wert::integer), count(wert));

    -- By how many standard deviations a sum lies above what is expected, if it comes in lumps of the size `streuung`.
    -- The root of such a sum has about the same variance whatever its size, and is hardly skewed.
    create or replace macro rsa_fn.wurzel(wert) as sign(wert) * sqrt(abs(wert));

    create or replace macro rsa_fn.abweichung(ist, soll, streuung) as
    2 * (rsa_fn.wurzel(ist) - rsa_fn.wurzel(soll)) / sqrt(greatest(streuung, 1e-18));

    -- By how many a quotient differs from another beyond a factor; null if less than 0.1 % of a Kasse's money is at stake.
    create or replace macro rsa_fn.ueber_faktor(zaehler, nenner, wert, sein_nenner, faktor, streuung, wirkung) as
    -- The root overstates how rare it is to see next to nothing, so half a lump is added to what was seen.
    if(abs(zaehler / nenner - wert) * wirkung > 0.001 and wert >= 0, greatest(
        rsa_fn.abweichung(wert / faktor * nenner, zaehler + streuung / 2, streuung * (1 + nenner / sein_nenner)),
        rsa_fn.abweichung(zaehler, wert * faktor * nenner, streuung * (1 + nenner / sein_nenner))
    ), null);

    -- By how many `ist` of `alle` lies above the odds `chance`: the signed root of the binomial deviance.
    create or replace macro rsa_fn.abweichung_anteil(ist, alle, chance, streuung) as
    sign(ist - (alle - ist) * chance) * sqrt(abs(
        ist * ln(greatest(ist, 1) / alle * (1 + 1 / chance))
        + (alle - ist) * ln(greatest(alle - ist, 1) / alle * (1 + chance))
    ) * 2 / greatest(streuung, 1e-18));

    -- The classes of a distribution: a band of age and sex, a number to one digit, and its power of 4.
    create or replace macro rsa_fn.schicht(lebensalter, geschlecht) as if(geschlecht = 2, 'men ', 'women ') || case
        when lebensalter < 6 then 'under 6' when lebensalter < 20 then 'of 6 to 19' when lebensalter >= 80 then 'from 80'
        else format('of {0}0 to {0}9', lebensalter // 10)
    end;

    create or replace macro rsa_fn.eine_stelle(wert) as round(wert, -floor(log10(greatest(abs(wert), 1)))::integer);

    create or replace macro rsa_fn.groessenordnung(wert) as
    case when wert < 1 then '0' else pow(4, floor(log2(greatest(wert, 1)) / 2) + 0 * wert)::hugeint::text end;

    -- A number to three digits or in whole units, whichever says more.
    create or replace macro rsa_fn.ungefaehr(wert) as
    if(abs(wert) >= 100, format('{:,.0f}', wert::double), format('{:.3g}', wert::double));

    create or replace macro rsa_fn.aufzaehlung(namen) as
    array_to_string(namen[:20], ', ') || if(len(namen) > 20, ', ...', '');

{% endmacro %}
