-- § 18 Abs. 2 RSAV: whether each accounting identity holds in the tables as they are now. The export and `morbirsa
-- verify` ask here, so that they do not depend on dbt having run the tests.
{{ config(materialized='view') }}

select 'bescheid_zielvolumen' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_bescheid_zielvolumen') }}
union all
select 'blg_summe_null' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_blg_summe_null') }}
union all
select 'eine_agg_je_tag' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_eine_agg_je_tag') }}
union all
select 'ergebnisse_vollstaendig' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_ergebnisse_vollstaendig') }}
union all
select 'korrektur_ist_neutral' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_korrektur_ist_neutral') }}
union all
select 'krankengeld_summe_kj1' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_krankengeld_summe_kj1') }}
union all
select 'monat_summe_zwoelftel' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_monat_summe_zwoelftel') }}
union all
select 'salden_stimmen' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_salden_stimmen') }}
union all
select 'zuweisungen_summe_fonds' as identitaet, count(*) as verstoesse
from {{ ref('identitaet_zuweisungen_summe_fonds') }}
