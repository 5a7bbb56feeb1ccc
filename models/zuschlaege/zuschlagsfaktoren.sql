-- VB R.5.a-d.i, R.6.a-b: the factors that turn weights into Zuschläge. One row per Lauf and calculation.
with belegt as (select lauf, risikogruppe, sum(versichertentage)::bigint as tage from {{ ref('besetzung') }} group by all),

-- R.5.a, R.6.a
risikomengen as (
    select
        gewichte.lauf,
        gewichte.rechnung,
        sum(if(gewichte.art not in ('kagg', 'kemg'), gewichte.gewichtungsfaktor * belegt.tage, 0)) as menge_laokg,
        sum(if(gewichte.art = 'ausagg', gewichte.gewichtungsfaktor * belegt.tage, 0)) as menge_ausland,
        sum(if(gewichte.art in ('kagg', 'kemg'), gewichte.gewichtungsfaktor * belegt.tage, 0)) as menge_kg
    from {{ ref('gewichte') }} as gewichte
    inner join belegt on gewichte.lauf = belegt.lauf and gewichte.risikogruppe = belegt.risikogruppe
    group by all
),

-- R.5.b, R.6.b
korrigiert as (
    select
        mengen.*,
        case
            when mengen.menge_laokg > 0 then bekanntgabe(gkv.tage / mengen.menge_laokg)
            else stopp('The Gewichtungsfaktoren give a Risikomenge of 0 or less (VB R.5.a).')
        end as korrekturfaktor_laokg,
        case
            when mengen.menge_kg > 0 then bekanntgabe(gkv.tage / mengen.menge_kg)
            when gkv.aufteilungsfaktor_kg = 0 then 1
            else stopp(
                'kj1 has Krankengeld, but no day with entitlement has a weight above 0 (VB R.6.a). '
                || 'Check tage_krankengeld, hlb6a and kassen.ausschluss_kg.'
            )
        end as korrekturfaktor_kg
    from risikomengen as mengen
    inner join {{ ref('kenngroessen_gkv') }} as gkv on mengen.lauf = gkv.lauf
),

vorlaeufig as (
    select
        mengen.*,
        gkv.grundpauschale_je_tag,
        -- R.5.c, R.6.c
        gkv.hundert_prozent_wert::double * mengen.korrekturfaktor_laokg * gkv.aufteilungsfaktor_laokg as euro_je_gewicht,
        gkv.hundert_prozent_wert::double * mengen.korrekturfaktor_kg * gkv.aufteilungsfaktor_kg as euro_je_gewicht_kg,
        -- R.5.d.i: a year's rule says whether the Erhöhungsbetrag is added before or after the cap.
        if(regel.erhoehung_vor_begrenzung = 1, gkv.erhoehungsbetrag, 0) as erhoehung_davor,
        gkv.erhoehungsbetrag - erhoehung_davor as erhoehung_danach,
        euro_je_gewicht * mengen.menge_laokg + erhoehung_davor * gkv.tage as volumen,
        euro_je_gewicht * mengen.menge_ausland + erhoehung_davor * gkv.tage_ausland as volumen_ausland,
        greatest(gkv.ausland - erhoehung_danach * gkv.tage_ausland - gkv.risikopool_ausland, 0) as grenze_ausland
    from korrigiert as mengen
    inner join {{ ref('kenngroessen_gkv') }} as gkv on mengen.lauf = gkv.lauf
    cross join {{ ref('regel') }} as regel
)

select
    *,
    if(volumen_ausland > grenze_ausland, grenze_ausland / volumen_ausland, 1) as faktor_ausland,
    if(volumen_ausland > grenze_ausland, (volumen - grenze_ausland) / (volumen - volumen_ausland), 1) as faktor_inland
from vorlaeufig
