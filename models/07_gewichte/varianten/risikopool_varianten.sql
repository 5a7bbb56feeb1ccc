-- § 14 Abs. 2 RSAV: how much more the Risikopool would pay at a variant's threshold than at the one that is paid.
with faelle as (
    select
        laeufe.lauf, varianten.variante, faelle.betriebsnummer, faelle.ausland,
        rsa_fn.risikopoolbetrag(faelle.laokg, varianten.schwellenwert, regel.risikopool_quote)
        - rsa_fn.risikopoolbetrag(faelle.laokg, regel.risikopool_schwellenwert, regel.risikopool_quote) as mehr
    from {{ ref('risikopool_kandidaten') }} as faelle
    inner join {{ ref('laeufe_gewichte') }} as laeufe on faelle.lauf_id = laeufe.lauf_id and laeufe.mit_varianten
    cross join {{ ref('regel') }} as regel
    inner join {{ ref('modellvarianten') }} as varianten on regel.risikopool_schwellenwert != varianten.schwellenwert
)

select
    lauf,
    variante,
    betriebsnummer,
    sum(mehr)::decimal(28, 8) as betrag,
    sum(if(ausland, mehr, 0))::decimal(28, 8) as betrag_ausland
from faelle
group by all
