-- § 15 Abs. 1-3 RSAV, VB P.5: the Pauschalen for Vorsorge. A correction keeps the insured of its Jahresausgleich.
select
    laeufe.lauf,
    kassen.betriebsnummer,
    teilnahmen.stufe,
    stufen.pauschale,
    sum(teilnahmen.versicherte)::bigint as versicherte,
    rsa_fn.auf_cent(sum(teilnahmen.versicherte)::bigint * stufen.pauschale::decimal(19, 4)) as betrag
from {{ ref('laeufe_zuschlaege') }} as laeufe
inner join {{ ref('vorsorge_teilnahmen') }} as teilnahmen on laeufe.vorsorge_aus = teilnahmen.lauf
inner join {{ eingabe('vorsorge_stufen') }} as stufen on teilnahmen.stufe = stufen.stufe
inner join {{ ref('kassen_je_lauf') }} as kassen
    on laeufe.lauf = kassen.lauf and teilnahmen.betriebsnummer = kassen.gemeldet
where teilnahmen.mit_stammsatz
group by laeufe.lauf, kassen.betriebsnummer, teilnahmen.stufe, stufen.pauschale
