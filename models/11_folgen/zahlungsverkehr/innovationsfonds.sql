-- § 23 RSAV: each Kasse's share of the Innovationsfonds, and its Zuweisungen after the deduction.
with werte as (select map_from_entries(list((name, wert) order by name)) as wert from {{ eingabe('rsav_werte') }}),

zuweisungen as (
    select lauf, betriebsnummer, sum(betrag) as betrag from {{ ref('zuweisungen') }}
    group by all
),

versicherungszeiten as (
    select
        lauf,
        kassentage.betriebsnummer,
        kassentage.tage as versichertentage,
        case laeufe.tage_aller_kassen_aus
            when 'kassentage' then sum(kassentage.tage) over (partition by lauf)
            when 'rsav_werte' then werte.wert['versichertentage_gkv']
        end as tage_aller_kassen
    from {{ ref('kassentage') }} as kassentage
    inner join {{ ref('laeufe_folgen') }} as laeufe using (lauf)
    cross join werte
    where laeufe.mit_innovationsfonds
)

select
    lauf,
    betriebsnummer,
    zeiten.versichertentage,
    -- Abs. 1: the Kassen's amount, divided by the Versicherungszeiten of all Kassen and multiplied by the Kasse's own
    -- § 92a Abs. 4 Satz 1 SGB V: in 2026 that amount is 0.
    rsa_fn.bekanntgabe(
        if(regel.innovationsfonds_ohne_kassen = 1, 0, werte.wert['innovationsfonds']) / zeiten.tage_aller_kassen
    ) as anteil_je_tag,
    rsa_fn.auf_cent(anteil_je_tag * zeiten.versichertentage) as anteil,
    -- Abs. 2 Satz 1: it is deducted from the year's Zuweisungen
    rsa_fn.auf_cent(zuweisungen.betrag - anteil) as zuweisungen_nach_abzug
from versicherungszeiten as zeiten
inner join zuweisungen using (lauf, betriebsnummer)
inner join werte on werte.wert['innovationsfonds'] is not null
cross join {{ ref('regel') }} as regel
