-- § 15 Abs. 1-3 RSAV, VB P.5: the Pauschalen for Vorsorge. In a correction, a Kasse without a Korrekturmeldung keeps
-- the insured of its Jahresausgleich.
with teilnahmen as (
    select laeufe.lauf, kassen.betriebsnummer, gezaehlt.stufe, gezaehlt.mit_stammsatz, gezaehlt.versicherte
    from {{ ref('laeufe_zuschlaege') }} as laeufe
    inner join {{ ref('vorsorge_teilnahmen') }} as gezaehlt on gezaehlt.lauf in (laeufe.lauf, laeufe.vorsorge_aus)
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and gezaehlt.betriebsnummer = kassen.gemeldet
    qualify
        gezaehlt.lauf = laeufe.lauf
        or not bool_or(gezaehlt.lauf = laeufe.lauf) over (partition by laeufe.lauf, kassen.betriebsnummer)
)

select
    teilnahmen.lauf,
    teilnahmen.betriebsnummer,
    teilnahmen.stufe,
    stufen.pauschale,
    sum(teilnahmen.versicherte)::bigint as versicherte,
    rsa_fn.auf_cent(sum(teilnahmen.versicherte)::bigint * stufen.pauschale::decimal(19, 4)) as betrag
from teilnahmen
inner join {{ eingabe('vorsorge_stufen') }} as stufen on teilnahmen.stufe = stufen.stufe
where teilnahmen.mit_stammsatz
group by teilnahmen.lauf, teilnahmen.betriebsnummer, teilnahmen.stufe, stufen.pauschale
