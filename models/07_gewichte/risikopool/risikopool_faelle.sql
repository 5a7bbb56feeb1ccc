-- § 268 Abs. 1 SGB V, § 14 Abs. 2, 3 RSAV: the pool's share of spending above the threshold.
select
    laeufe.lauf_id,
    laeufe.betriebsnummer,
    faelle.person_id,
    faelle.ausland,
    (faelle.laokg - regel.risikopool_schwellenwert)::decimal(28, 8) as ueber_schwellenwert,
    rsa_fn.risikopoolbetrag(faelle.laokg, regel.risikopool_schwellenwert, regel.risikopool_quote)::decimal(28, 8)
        as betrag
from {{ ref('laeufe_risikopool') }} as laeufe
cross join {{ ref('regel') }} as regel
inner join {{ ref('kassen_je_lauf') }} as kassen
    on laeufe.lauf = kassen.lauf and laeufe.betriebsnummer = kassen.betriebsnummer
-- § 14 Abs. 3 Satz 2 RSAV: a Kasse has the cases of its own Lauf, or keeps those of the Jahresausgleich.
inner join {{ ref('risikopool_kandidaten') }} as faelle
    on laeufe.betraege_id = faelle.lauf_id and kassen.gemeldet = faelle.betriebsnummer
where not laeufe.gegeben and faelle.laokg > regel.risikopool_schwellenwert
