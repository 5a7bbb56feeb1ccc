-- VB D.7, R.7: the standardisierte Leistungsausgaben of each group, per insured and year or per day.
with grundpauschalen as (
    select
        laeufe.lauf,
        laeufe.ist_gb,
        max(werte.wert) filter (werte.name = 'grundpauschale_je_tag') as je_tag,
        -- B.1.b: one that is given per day only has its monthly value from that.
        coalesce(
            max(werte.wert) filter (werte.name = 'grundpauschale_je_monat'),
            rsa_fn.bekanntgabe(je_tag * rsa_fn.kalendertage(laeufe.jahr) / 12)
        ) as je_monat
    from {{ ref('laeufe') }} as laeufe
    inner join {{ ref('kenngroessen') }} as werte on laeufe.lauf = werte.lauf
    where laeufe.ist_gb or laeufe.zahlungen
    group by laeufe.lauf, laeufe.ist_gb, laeufe.jahr
),

gruppen as (
    select risikogruppe, teilt_auf as mit_grundpauschale
    from {{ ref('gezahlte_gruppen') }} inner join {{ ref('gruppenarten') }} using (art)
    where mit_gewicht
)

select
    lauf,
    risikogruppe,
    -- D.7.a, D.7.b
    case
        when ist_gb then rsa_fn.bekanntgabe(12 * (zu_abschlag_je_monat + if(mit_grundpauschale, pauschale.je_monat, 0)))
    end as je_jahr,
    -- R.7.a, R.7.b
    case
        when not ist_gb then rsa_fn.bekanntgabe(zu_abschlag_je_tag + if(mit_grundpauschale, pauschale.je_tag, 0))
    end as je_tag
from {{ ref('zuschlaege') }}
inner join grundpauschalen as pauschale using (lauf)
inner join gruppen using (risikogruppe)
