-- ÄB IV Nr. 5, 6: the two refund factors and the Hundert-Prozent-Wert, which is over all insured.
with laeufe as (
    select * from {{ ref('laeufe_gewichte') }}
    where krankengeld_regression
),

-- Nr. 5 a, b: the standardised gross Krankengeld, times the calendar days, as the WLS weights are in days
standardisiert as (
    select
        regression.lauf,
        sum(if(gruppen.art = 'kagg', regression.koeffizient * gleichungen.tage, 0)) as kagg,
        sum(if(gruppen.art = 'kemg', regression.koeffizient * gleichungen.tage, 0)) as kemg
    from {{ ref('kg_regression') }} as regression
    inner join {{ ref('kg_normalgleichungen') }} as gleichungen
        on regression.lauf = gleichungen.lauf and regression.risikogruppe = gleichungen.gruppe_a
    inner join {{ ref('gruppen') }} as gruppen on regression.risikogruppe = gruppen.risikogruppe
    where regression.letzte_runde and gleichungen.gruppe_a = gleichungen.gruppe_b
    group by all
),

erstattungen as (
    select laeufe.lauf, sum(sa43.ekg_sonstige) as kagg, sum(sa43.ekg_erwerbsminderung) as kemg
    from laeufe
    inner join {{ ref('kassen_je_lauf') }} as kassen on laeufe.lauf = kassen.lauf and not kassen.ausschluss_kg
    inner join {{ eingabe('sa43') }} as sa43
        on kassen.gemeldet = sa43.betriebsnummer and laeufe.berichtsjahr = sa43.berichtsjahr
    group by all
),

stichprobe as (
    select lauf, sum(krankengeld) as krankengeld, sum(tage_krankengeld) as tage
    from {{ ref('vollerhebung_summen') }}
    group by all
)

select
    laeufe.lauf,
    rsa_fn.kalendertage(laeufe.berichtsjahr) as kalendertage,
    -- Nr. 5 b
    rsa_fn.faktor(standardisiert.kagg - erstattungen.kagg * kalendertage, standardisiert.kagg)
        as erstattungsfaktor_kagg,
    -- Nr. 5 a
    rsa_fn.faktor(standardisiert.kemg - erstattungen.kemg * kalendertage, standardisiert.kemg)
        as erstattungsfaktor_kemg,
    -- Nr. 6
    case
        when stichprobe.krankengeld > erstattungen.kagg + erstattungen.kemg and standardisiert.lauf is not null
            then rsa_fn.bekanntgabe((stichprobe.krankengeld - erstattungen.kagg - erstattungen.kemg) / stichprobe.tage)
        else
            rsa_fn.stopp(
                'Nobody has a day of entitlement, or the refunds in sa43 are not below the Krankengeld (ÄB IV Nr. 6).'
            )
    end as hundert_prozent_wert_kg
from laeufe
left join standardisiert using (lauf)
left join erstattungen using (lauf)
left join stichprobe using (lauf)
