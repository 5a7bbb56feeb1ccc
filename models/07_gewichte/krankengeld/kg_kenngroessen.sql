-- ÄB IV Nr. 5, 6: the two refund factors and the Hundert-Prozent-Wert, which is over all insured.
-- depends_on: {{ ref('freigabe_besetzung') }}
with laeufe as (
    select * from {{ ref('laeufe') }}
    where krankengeld_regression
),

standardisiert as (
    select
        regression.lauf,
        sum(if(regression.risikogruppe like 'KAGG%', regression.koeffizient * gleichungen.tage, 0)) as kagg,
        sum(if(regression.risikogruppe like 'KEMG%', regression.koeffizient * gleichungen.tage, 0)) as kemg
    from {{ ref('kg_regression') }} as regression
    inner join {{ ref('kg_normalgleichungen') }} as gleichungen
        on regression.lauf = gleichungen.lauf and regression.risikogruppe = gleichungen.gruppe_a
    where regression.letzte_runde and gleichungen.gruppe_a = gleichungen.gruppe_b
    group by all
),

erstattungen as (
    select laeufe.lauf, sum(sa43.ekg_sonstige) as kagg, sum(sa43.ekg_erwerbsminderung) as kemg
    from laeufe
    inner join {{ ref('kassen_je_lauf') }} as kassen on laeufe.lauf = kassen.lauf and not kassen.ausschluss_kg
    inner join
        {{ eingabe('sa43') }} as sa43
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
    rsa_fn.faktor(standardisiert.kagg - erstattungen.kagg * kalendertage, standardisiert.kagg) as erstattungsfaktor_kagg,
    rsa_fn.faktor(standardisiert.kemg - erstattungen.kemg * kalendertage, standardisiert.kemg) as erstattungsfaktor_kemg,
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
