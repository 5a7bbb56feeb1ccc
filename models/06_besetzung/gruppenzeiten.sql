-- VB R.4, S.1, T.6.a: the groups in which a record counts, and with which of its days. The RGG share one row, which has
-- no `gruppe_id` and names the Kreis whose RGG they are (see kreise).
{{ config(materialized='view') }}

with zeiten as (select * from {{ ref('zeiten') }}),

gruppenzeiten as (
    -- R.4.a, R.4.b, S.1.b: the insured days count in one AGG, AusAGG or WLG,
    select *, agg_id as gruppe_id, versichertentage as tage, kopf as zaehlt from zeiten
    union all
    -- in each further group of the person, where the EMG follows the record's sex as the AGG does,
    select zeiten.*, if(gruppen.gruppe_id = emg_der_person, emg_id, gruppen.gruppe_id), versichertentage, kopf
    from zeiten
    inner join {{ ref('gruppenzugehoerigkeit') }} as gruppen
        on zeiten.lauf_id = gruppen.lauf_id and zeiten.person_id = gruppen.person_id
    union all
    -- and in the BLG (T.6.a).
    select *, blg_id, versichertentage, kopf from zeiten
    union all
    -- R.4.c, S.1.c: the days with entitlement to Krankengeld count in the KAGG.
    select *, kagg_id, tage_krankengeld, kopf_krankengeld from zeiten
    union all
    -- S.1.d: the days of enrolment count for DMP.
    select zeiten.*, dmp.gruppe_id, tage_dmp, kopf_dmp
    from zeiten
    inner join {{ ref('gruppen') }} as dmp on dmp.art = 'dmp'
)

select
    lauf_id, person_id, kasse_id, blg_id, mehrfach_bei_einer_kasse, gruppe_id, null::smallint as rgg_des_kreises, tage,
    zaehlt as kopf
from gruppenzeiten
where gruppe_id is not null and (tage > 0 or zaehlt)
union all
-- R.4.a, R.4.b: the insured days count in the RGG of the Kreis, except for Auslandsversicherte.
select lauf_id, person_id, kasse_id, blg_id, mehrfach_bei_einer_kasse, null, kreis_id, versichertentage, kopf
from zeiten
where not ausland and (versichertentage > 0 or kopf)
