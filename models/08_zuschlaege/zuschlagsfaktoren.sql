-- VB D.5.c, D.6.c, R.5.c, R.5.d.i, R.6.c, FL 2.5.7: the euros that a weight of 1 is worth, and the factors of the cap
-- for Auslandsversicherte. The cap is never below 0.
select
    mengen.*,
    basis.grundpauschale,
    -- D.5.c, R.5.c
    basis.hundert_prozent_wert::double * mengen.korrekturfaktor_laokg
    * (basis.aufteilungsfaktor_laokg - coalesce(mehr.anteil, 0)) as euro_je_gewicht,
    -- D.6.c.i, R.6.c
    basis.hundert_prozent_wert::double * mengen.korrekturfaktor_kg * basis.aufteilungsfaktor_kg as euro_je_gewicht_kg,
    -- R.5.d.i adds the Erhöhungsbetrag after the cap; the rule of an earlier year can put it before.
    if(regel.erhoehung_vor_begrenzung = 1, basis.erhoehungsbetrag, 0) as erhoehung_davor,
    basis.erhoehungsbetrag - erhoehung_davor as erhoehung_danach,
    -- R.5.d.i: what the vorläufige Zuschläge pay for all groups, and for the AusAGG
    euro_je_gewicht * mengen.menge_laokg + erhoehung_davor * basis.menge as volumen,
    euro_je_gewicht * mengen.menge_ausland + erhoehung_davor * basis.tage_ausland as volumen_ausland,
    -- Satz 1, 2: the spending abroad, less its Risikopool amounts (in `ausland`) and the AusAGG's Erhöhungsbetrag
    if(
        basis.ausland is null,
        null,
        greatest(basis.ausland - coalesce(mehr.ausland, 0) - erhoehung_danach * basis.tage_ausland, 0)
    ) as grenze_ausland,
    -- Satz 1: the AusAGG are cut to it.
    if(volumen_ausland > grenze_ausland, grenze_ausland / volumen_ausland, 1) as faktor_ausland,
    -- Satz 3: the Risikomerkmale rise, so that the total stays.
    if(volumen_ausland > grenze_ausland, (volumen - grenze_ausland) / (volumen - volumen_ausland), 1) as faktor_inland
from {{ ref('risikomengen') }} as mengen
inner join {{ ref('zuschlagsbasis') }} as basis on mengen.lauf = basis.lauf
cross join {{ ref('regel') }} as regel
-- Only a variant with another threshold has such a row.
left join {{ ref('risikopool_je_rechnung') }} as mehr
    on mengen.lauf = mehr.lauf and mengen.rechnung = mehr.rechnung
