-- VB T.1, T.6, § 14 Abs. 3 RSAV: the Zuweisungen for spending, not yet in cents; their sum is the base of T.2.
select lauf, betriebsnummer, position, rsa_fn.zwischenbetrag(sum(betrag)) as betrag from {{ ref('leistungsposten') }}
group by all
