-- VB T, X: the Jahresausgleich whose Zuweisungen are set against the spending of its insured. Summing the accounts of
-- millions of persons takes time, so a large national run does it only on request.
select
    laeufe.lauf,
    laeufe.lauf_id,
    laeufe.berichtsjahr,
    laeufe.ausgaben as satzart,
    laeufe.risikopool_gegeben,
    laeufe.lauf in (select gelesen.lauf from {{ ref('laeufe_ausgaben') }} as gelesen) as mit_ausgaben,
    -- With given Zuschläge the input need not hold the other Kassen's insured.
    laeufe.zuschlaege_gegeben as mit_schaetzung,
    mit_schaetzung or einstellungen.controlling or zahlen.mit_tagen <= 250000
    or exists (select 1 from {{ ref('merkmale_eigene') }}) as mit_summen
from {{ ref('laeufe') }} as laeufe
inner join {{ ref('versichertenzahlen') }} as zahlen on laeufe.lauf = zahlen.lauf
cross join {{ ref('einstellungen') }} as einstellungen
where laeufe.ist_ja and (laeufe.zahlungen or laeufe.nur_gruppen)
