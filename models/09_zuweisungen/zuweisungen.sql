-- VB T.1-T.6, IX, § 18 Abs. 3 RSAV: the Zuweisungen of the Jahresausgleich and of its correction, each position rounded
-- to cents.
select * from {{ ref('positionsbetraege') }}
anti join {{ ref('vorausschau_laeufe') }} using (lauf)
