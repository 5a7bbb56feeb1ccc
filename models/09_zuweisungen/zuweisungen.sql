-- VB T.1-T.6, IX, § 18 Abs. 3 RSAV: the Zuweisungen of the Jahresausgleich and of its correction, each position rounded
-- to cents.
select lauf, betriebsnummer, position, rsa_fn.auf_cent(betrag) as betrag from {{ ref('leistungsausgaben') }}
union all
select lauf, betriebsnummer, position, rsa_fn.auf_cent(sum(betrag)) from {{ ref('sonstige_posten') }}
group by all
