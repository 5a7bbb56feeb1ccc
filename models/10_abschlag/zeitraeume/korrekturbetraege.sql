-- VB M.3, N.4.c, O.3.b, IX, § 16 Abs. 4, § 18 Abs. 4 RSAV: what a later Lauf pays (+) or claims back (-): its amounts
-- less those they replace.
select lauf, betriebsnummer, position, rsa_fn.auf_cent(sum(betrag)) as betrag from {{ ref('saldoposten') }}
group by all
