-- § 7 Abs. 1 RSAV: the spending of the sample.
with gemeldet as (
    select 'sa703' as tabelle, *, hlb6a + hlb6b as hlb6 from {{ eingabe('sa703') }}
    union all by name
    select 'sa700' as tabelle, * from {{ eingabe('sa700') }}
)

select lieferung_id, diagnosen_id, schicht, anspruch, gemeldet.* exclude (tabelle, berichtsjahr, meldung)
from gemeldet
inner join {{ ref('probe_lieferungen') }} using (tabelle, berichtsjahr, meldung)
left join {{ ref('probe_versicherte') }} using (stamm_id, pseudonym)
where pseudonym in (from {{ ref('probe') }})
