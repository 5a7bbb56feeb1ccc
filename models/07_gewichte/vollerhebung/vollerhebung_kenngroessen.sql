-- VB C.5, D.3.d, Q.5, R.3.d, FL 2.2.3, 2.4.3: the Hundert-Prozent-Werte of the Vollerhebung and the
-- KG-Erstattungsfaktor. The refunds of a Kasse excluded for Krankengeld are left out with its insured.
with laeufe as (
    select * from {{ ref('laeufe_gewichte') }}
    where krankengeld_durchschnitt
),

je_kagg as (select * from {{ ref('vollerhebung_summen') }}),

summen as (
    select
        laeufe.lauf,
        laeufe.regression,
        coalesce(sum(je_kagg.laokg), 0) as laokg,
        sum(je_kagg.tage_laokg) as tage_laokg,
        sum(je_kagg.krankengeld) as krankengeld,
        sum(je_kagg.tage_krankengeld) as tage_krankengeld,
        -- D.3.d, R.3.d: each KAGG's average times its days with entitlement is its Krankengeld again.
        coalesce(sum(je_kagg.krankengeld_mit_anspruch), 0)::decimal(28, 8) as standardisiert
    from laeufe
    left join je_kagg on laeufe.lauf = je_kagg.lauf
    group by all
),

-- D.3.d, R.3.d: the EKG of Satzart 701
erstattungen as (
    select faktoren.lauf, sum(if(kassen.ausschluss_kg, 0, faktoren.ekg)) as ekg
    from {{ ref('erstattungsfaktoren') }} as faktoren
    inner join {{ ref('kassen') }} as kassen on faktoren.lauf = kassen.lauf and faktoren.kasse_id = kassen.kasse_id
    group by all
),

-- III: the factor of the third Strukturanpassung comes from KV 45 and the days of Satzart 111.
neuberechnung as (
    select
        laeufe.lauf,
        (
            select sum(kv45.ekg) from {{ eingabe('kv45') }} as kv45
            where kv45.berichtsjahr = laeufe.jahr
        ) as ekg,
        sum((je_kagg.krankengeld_mit_anspruch / je_kagg.tage_mit_anspruch * besetzung.versichertentage)::decimal(28, 8))
            as standardisiert
    from laeufe
    inner join je_kagg on laeufe.lauf = je_kagg.lauf and je_kagg.tage_mit_anspruch > 0
    inner join {{ ref('besetzung') }} as besetzung
        on laeufe.krankengeldtage_aus = besetzung.lauf and je_kagg.kagg = besetzung.risikogruppe
    group by laeufe.lauf, laeufe.jahr
)

select
    summen.lauf,
    -- C.5.a, Q.5.a
    case
        when not summen.regression then null
        when summen.laokg > 0 then rsa_fn.bekanntgabe(summen.laokg / summen.tage_laokg)
        else rsa_fn.stopp(
            'Lauf ' || summen.lauf || ': the population of the regression is empty or has no spending (VB Q.2.a). '
            || 'Check kassen.ausschluss_laokg, the amounts in sa700 or sa703, and that sa100 has the same pseudonyms.'
        )
    end as hundert_prozent_wert_laokg,
    -- C.5.b, Q.5.b
    rsa_fn.bekanntgabe((summen.krankengeld - erstattungen.ekg) / nullif(summen.tage_krankengeld, 0))
        as hundert_prozent_wert_kg,
    -- D.3.d, R.3.d: (standardised gross Krankengeld - EKG) / standardised gross Krankengeld, by III where that applies
    rsa_fn.faktor(
        coalesce(neu.standardisiert - neu.ekg, summen.standardisiert - erstattungen.ekg::decimal(28, 8)),
        coalesce(neu.standardisiert, summen.standardisiert)
    ) as erstattungsfaktor_kg
from summen
left join erstattungen on summen.lauf = erstattungen.lauf
left join neuberechnung as neu on summen.lauf = neu.lauf
