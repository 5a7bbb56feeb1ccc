-- § 7 Abs. 1 RSAV: the spending of the sample, in the deliveries that the run reads.
{{ in_probe() }}

with gemeldet as (
    select 'sa703' as satzart, *, hlb6a + hlb6b as hlb6 from {{ eingabe('sa703') }}
    where rsa_fn.in_probe(pseudonym)
    union all by name
    select 'sa700' as satzart, * from {{ eingabe('sa700') }}
    where rsa_fn.in_probe(pseudonym)
)

select laeufe.lauf, laeufe.bestand_id, gemeldet.*
from gemeldet
inner join {{ ref('laeufe_ausgaben') }} as laeufe using (satzart, berichtsjahr, meldung)
