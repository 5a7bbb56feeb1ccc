-- VB R.1.b.v-vii, ÄB IV Nr. 4, FL 2.2.2: what each round of each regression found and did.
select * exclude (ohne_falte) from {{ ref('regression_alle_hmg') }}
union all
select * exclude (ohne_falte) from {{ ref('regression_nach_ausschluss') }}
union all
select * from {{ ref('kg_regression') }}
