-- § 24 Abs. 2a RSAV: the quarters whose Dokumentationen do not count as missing. An enrolment is judged under both
-- rows, and ends if it does under either.
{{ config(materialized='view') }}

with regel as (select * from {{ ref('regel') }})

-- Nr. 1 and 2: from 2019 to the end of the epidemic situation
select
    false as vorbehalt,
    rsa_fn.quartal_der_regel(dmp_ausnahme_von) as von,
    rsa_fn.quartal_der_regel(dmp_ausnahme_bis) as bis,
    date 'infinity' as geendet_bis
from regel
union all
-- Nr. 1, "sofern": the quarters of 2019 do count where they had ended the participation by 25 March 2021.
select
    true as vorbehalt,
    greatest(rsa_fn.quartal_der_regel(dmp_ausnahme_von), rsa_fn.quartal_der_regel(dmp_vorbehalt_bis) + 1) as von,
    rsa_fn.quartal_der_regel(dmp_ausnahme_bis) as bis,
    rsa_fn.tag_der_regel(dmp_vorbehalt_stichtag) as geendet_bis
from regel
