-- The stored figures of each group, without the steps between them.
select risikogruppe, '=' as rechenart, groesse, wert::decimal(28, 12) as wert, 'VB X' as quelle
from (
    select
        risikogruppe, unnest([1, 2, 3]) as schritt,
        unnest(['Regressionskoeffizient', 'Gewichtungsfaktor', 'Zuschlag per day']) as groesse,
        unnest([regressionskoeffizient, gewichtungsfaktor, zu_abschlag_je_tag]) as wert
    from zuschlaege
    where lauf = $lauf and list_contains($gruppen::text[], risikogruppe)
)
where wert is not null
order by risikogruppe, schritt
