-- VB A.1-A.3, B.4, P.0, P.4, P.5, § 271 Abs. 4, 8 SGB V: the Pauschalen fixed in advance, and the fund's volume.
with werte as (
    select
        lauf,
        max(wert) filter (name = 'grundpauschale_je_tag') as grundpauschale_je_tag,
        max(wert) filter (name = 'dmp_pauschale_leistung') as dmp_pauschale_leistung,
        max(wert) filter (name = 'dmp_pauschale_verwaltung') as dmp_pauschale_verwaltung,
        max(wert) filter (name = 'einnahmen_gesundheitsfonds') as einnahmen_gesundheitsfonds,
        max(wert) filter (name = 'ausschuettungen') as ausschuettungen
    from {{ ref('gegebene_werte') }}
    group by all
)

select
    werte.*,
    -- A.2.b
    rsa_fn.bekanntgabe(werte.dmp_pauschale_leistung / rsa_fn.kalendertage(regel.jahr)) as dmp_leistung_je_tag,
    -- A.2.c
    rsa_fn.bekanntgabe(werte.dmp_pauschale_verwaltung / rsa_fn.kalendertage(regel.jahr)) as dmp_verwaltung_je_tag,
    -- A.2.a.iii
    rsa_fn.bekanntgabe(
        (werte.dmp_pauschale_leistung + werte.dmp_pauschale_verwaltung) / rsa_fn.kalendertage(regel.jahr)
    ) as dmp_pauschale_je_tag,
    -- A.2.a.ii
    rsa_fn.bekanntgabe((werte.dmp_pauschale_leistung + werte.dmp_pauschale_verwaltung) / 12) as dmp_pauschale_je_monat,
    -- § 271 Abs. 8 SGB V: what goes to the Liquiditätsreserve, out of the volume and of the Zuweisungen for Verwaltung
    coalesce(regel.verwaltung_bereinigung, 0)::decimal(18, 2) as verwaltung_bereinigung,
    -- A.3, § 271 Abs. 8 Satz 1 SGB V
    werte.einnahmen_gesundheitsfonds - coalesce(regel.verwaltung_bereinigung, 0) as einnahmen_bereinigt,
    -- P.5. § 271 Abs. 4 Satz 3 and 5 SGB V raise the volume of the Jahresausgleich alone.
    einnahmen_bereinigt + werte.ausschuettungen + coalesce(regel.volumen_erhoehung, 0) as zuweisungsvolumen
from werte, {{ ref('regel') }} as regel
