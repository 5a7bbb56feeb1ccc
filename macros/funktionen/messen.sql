{# Technique: what the plausibility checks measure with. None of it changes an amount. #}
{% macro messen() %}

    -- One row of `messwerte`: a check of the seed regeln_plausibilitaet, and the quotient that it judges.
    create or replace macro rsa_fn.messwert(pruefung, zaehler, nenner) as
    {'pruefung': pruefung, 'zaehler': zaehler::double, 'nenner': nenner::double};

    -- By how many standard deviations a sum lies above what is expected, if it comes in lumps of the size `streuung`.
    -- The root of such a sum has about the same variance whatever its size, and is hardly skewed.
    create or replace macro rsa_fn.wurzel(wert) as sign(wert) * sqrt(abs(wert));

    create or replace macro rsa_fn.abweichung(ist, soll, streuung) as
    2 * (rsa_fn.wurzel(ist) - rsa_fn.wurzel(soll)) / sqrt(greatest(streuung, 1e-18));

    -- A number to three digits or in whole units, whichever says more.
    create or replace macro rsa_fn.ungefaehr(wert) as
    if(abs(wert) >= 100, format('{:,.0f}', wert::double), format('{:.3g}', wert::double));

    create or replace macro rsa_fn.aufzaehlung(namen) as
    array_to_string(namen[:20], ', ') || if(len(namen) > 20, ', ...', '');

    -- Whether a person is in the sample (see in_probe.sql). Outside a build, all are.
    create or replace macro rsa_fn.in_probe(pseudonym) as
    hash(pseudonym) <= coalesce(getvariable('probe_grenze')::ubigint, 18446744073709551615::ubigint);

{% endmacro %}
