-- § 14 Abs. 1, § 26 Abs. 2 RSAV: the threshold of the Risikopool, and the Vorhaltekosten.
with werte as (select map_from_entries(list((name, wert) order by name)) as wert from {{ eingabe('rsav_werte') }}),

schwelle as (
    select
        gkv.lauf,
        -- § 268 Abs. 2 SGB V: the ausgleichsfähige Leistungsausgaben are those without Krankengeld
        (gkv.leistungsausgaben_ohne_dmp - gkv.krankengeld) / gkv.tage * rsa_fn.kalendertage(regel.jahr)
            as je_versicherten,
        werte.wert['ausgleichsfaehige_ausgaben_vorjahr'] / werte.wert['versichertenjahre_vorjahr'] as im_vorjahr,
        -- § 14 Abs. 1 Satz 2: their Veränderungsrate per insured
        rsa_fn.bekanntgabe(je_versicherten / im_vorjahr - 1) as risikopool_veraenderungsrate,
        -- § 14 Abs. 1 Satz 1, § 268 Abs. 1 Satz 3 SGB V: the year's own rate moves the threshold of the year before.
        rsa_fn.auf_cent(
            rsa_fn.auf_cent(werte.wert['risikopool_schwellenwert_vorjahr']) * (1 + risikopool_veraenderungsrate)
        ) as risikopool_schwellenwert,
        -- An estimate: the next year's rate is not known yet, so this year's stands in.
        rsa_fn.auf_cent(rsa_fn.auf_cent(regel.risikopool_schwellenwert) * (1 + risikopool_veraenderungsrate))
            as risikopool_schwellenwert_folgejahr
    from {{ ref('kenngroessen_gkv') }} as gkv, {{ ref('regel') }} as regel, werte
    where regel.risikopool_quote != 0
),

gebuehren as (
    select lauf, sum(gebuehr) as betrag from {{ ref('zulassungsgebuehren') }}
    group by all
),

zulassung as (
    select
        laeufe.lauf,
        -- § 26 Abs. 2 Satz 2: the year's Personal- und Sachkosten less its fees
        werte.wert['zulassung_personal_sachkosten'] - coalesce(gebuehren.betrag, 0) as vorhaltekosten
    from {{ ref('laeufe_folgen') }} as laeufe
    cross join werte
    left join gebuehren on laeufe.lauf = gebuehren.lauf
    where laeufe.jahresausgleich
)

{{ als_zeilen('schwelle', [
    'risikopool_veraenderungsrate', 'risikopool_schwellenwert', 'risikopool_schwellenwert_folgejahr'
]) }}
union all
{{ als_zeilen('zulassung', ['vorhaltekosten']) }}
