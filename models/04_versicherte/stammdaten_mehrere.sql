-- VB F.0.a, S.1.a: what holds for a person with several records.
{{ config(materialized='in_scheiben') }}

with saetze as (
    select
        *,
        -- Most days first, then the lowest Betriebsnummer, birth year and sex code.
        ((32767 - versichertentage::bigint) << 40) + (coalesce(kasse_id, 32767)::bigint << 24)
        + (geburtsjahr::bigint << 8) + geschlecht as rang
    from {{ ref('stammsaetze_mehrere') }}
    where rsa_fn.in_scheibe(person_id)
)

select
    bestand_id,
    person_id,
    sum(letzter_tag::tinyint)::smallint as letzte_tage,
    -- The leading record is the only one with the last day, or else the first in rank.
    if(letzte_tage = 1, max(if(letzter_tag, geburtsjahr, null)), arg_min(geburtsjahr, rang)) as geburtsjahr,
    if(letzte_tage = 1, max(if(letzter_tag, geschlecht, null)), arg_min(geschlecht, rang)) = 2 as maennlich,
    min(saetze.geschlecht) != max(saetze.geschlecht) as konflikt_geschlecht,
    min(saetze.geburtsjahr) != max(saetze.geburtsjahr) as konflikt_geburtsjahr,
    -- F.0.a: the one Kreis that all records name; or the one valid Kreis with the last day, if it is the only
    -- record with the last day or stands beside an implausible Kreis.
    case
        when min(kreis_id) = max(kreis_id) then min(kreis_id)
        when
            min(if(letzter_tag, nullif(kreis_id, 0), null)) = max(if(letzter_tag, kreis_id, null))
            and (letzte_tage = 1 or min(kreis_id) = 0)
            then max(if(letzter_tag, kreis_id, null))
        else 0
    end::smallint as kreis_id,
    count(*) > 2 or (count(*) = 2 and min(kasse_id) = max(kasse_id)) as mehrfach_bei_einer_kasse,
    sum(versichertentage)::integer as versichertentage,
    sum(tage_krankengeld)::integer as tage_krankengeld,
    sum(tage_ausland)::integer as tage_ausland,
    sum(tage_kostenerstattung_13)::integer as tage_kostenerstattung_13,
    sum(tage_kostenerstattung_53)::integer as tage_kostenerstattung_53,
    sum(tage_erwerbsminderung)::integer as tage_erwerbsminderung,
    bool_or(verstorben) as verstorben,
    bool_or(blutreinigung) as blutreinigung,
    bool_or(ausschluss_laokg) as ausschluss_laokg,
    bool_or(ausschluss_kg) as ausschluss_kg
from saetze
group by bestand_id, person_id
