-- VB D.5.a-c, D.6.a-b, R.5.a-d.i, R.6.a-b, FL 2.5.1-2.5.4, 2.5.7: the factors that turn weights into Zuschläge.
with belegt as (
    select basis.lauf, mengen.risikogruppe, sum(mengen.menge)::bigint as menge
    from {{ ref('zuschlagsbasis') }} as basis
    inner join {{ ref('mengen') }} as mengen on basis.mengen_aus = mengen.lauf
    group by all
),

-- R.5.a, R.6.a
risikomengen as (
    select
        gewichte.lauf,
        gewichte.rechnung,
        sum(if(gewichte.art not in ('kagg', 'kemg'), gewichte.gewichtungsfaktor * belegt.menge, 0)) as menge_laokg,
        sum(if(gewichte.art = 'ausagg', gewichte.gewichtungsfaktor * belegt.menge, 0)) as menge_ausland,
        sum(if(gewichte.art in ('kagg', 'kemg'), gewichte.gewichtungsfaktor * belegt.menge, 0)) as menge_kg
    from {{ ref('gewichte') }} as gewichte
    inner join belegt on gewichte.lauf = belegt.lauf and gewichte.risikogruppe = belegt.risikogruppe
    group by all
),

-- R.5.b, R.6.b
korrigiert as (
    select
        mengen.*,
        case
            when mengen.menge_laokg > 0 then rsa_fn.bekanntgabe(basis.menge / mengen.menge_laokg)
            else rsa_fn.stopp('The Gewichtungsfaktoren give a Risikomenge of 0 or less (VB R.5.a).')
        end as korrekturfaktor_laokg,
        case
            when mengen.menge_kg > 0 then rsa_fn.bekanntgabe(basis.menge / mengen.menge_kg)
            when basis.aufteilungsfaktor_kg = 0 then 1
            else rsa_fn.stopp(
                'There is Krankengeld to pay, but no day with entitlement has a weight above 0 (VB R.6.a). '
                || 'Check tage_krankengeld, hlb6a and kassen.ausschluss_kg.'
            )
        end as korrekturfaktor_kg
    from risikomengen as mengen
    inner join {{ ref('zuschlagsbasis') }} as basis on mengen.lauf = basis.lauf
),

vorlaeufig as (
    select
        mengen.*,
        basis.grundpauschale,
        -- R.5.c, R.6.c
        basis.hundert_prozent_wert::double
        * mengen.korrekturfaktor_laokg
        * basis.aufteilungsfaktor_laokg as euro_je_gewicht,
        basis.hundert_prozent_wert::double
        * mengen.korrekturfaktor_kg
        * basis.aufteilungsfaktor_kg as euro_je_gewicht_kg,
        -- R.5.d.i: a year's rule says whether the Erhöhungsbetrag is added before or after the cap.
        if(regel.erhoehung_vor_begrenzung = 1, basis.erhoehungsbetrag, 0) as erhoehung_davor,
        basis.erhoehungsbetrag - erhoehung_davor as erhoehung_danach,
        euro_je_gewicht * mengen.menge_laokg + erhoehung_davor * basis.menge as volumen,
        euro_je_gewicht * mengen.menge_ausland + erhoehung_davor * basis.tage_ausland as volumen_ausland,
        if(basis.ausland is null, null, greatest(basis.ausland - erhoehung_danach * basis.tage_ausland, 0))
            as grenze_ausland
    from korrigiert as mengen
    inner join {{ ref('zuschlagsbasis') }} as basis on mengen.lauf = basis.lauf
    cross join {{ ref('regel') }} as regel
)

select
    *,
    if(volumen_ausland > grenze_ausland, grenze_ausland / volumen_ausland, 1) as faktor_ausland,
    if(volumen_ausland > grenze_ausland, (volumen - grenze_ausland) / (volumen - volumen_ausland), 1) as faktor_inland
from vorlaeufig
