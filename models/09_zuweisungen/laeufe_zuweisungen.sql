-- VB F.2, H.2, T, IX: the Läufe that multiply insured with Zuschläge. `jahresausgleich` is the Lauf itself or the one
-- that it corrects, and null for a Lauf without Zuweisungen. `gegeben` holds the rates and factors that the input
-- supplies; a Lauf that derives its own Zuschläge takes none. `korrigiert` holds those given for a correction itself.
-- depends_on: {{ ref('freigabe_besetzung') }}
with laeufe as (select * from {{ ref('laeufe') }}),

gegeben as (
    select
        lauf,
        map_from_entries(list((name, rsa_fn.bekanntgabe(wert)) order by name)) as werte,
        map_from_entries(list((name, rsa_fn.bekanntgabe(wert)) order by name) filter (korrigiert)) as korrigierte
    from {{ ref('gegebene_werte') }}
    group by all
)

select
    laeufe.lauf,
    laeufe.zaehlung = 'koepfe' as je_kopf,
    jahresausgleich.lauf as jahresausgleich,
    laeufe.lauf_id,
    laeufe.verfahren = 'korrektur' and laeufe.grundlage is not null as korrektur,
    laeufe.verfahren = 'vorausschau' as vorausschau,
    laeufe.mit_risikopool or vorausschau as mit_risikopool,
    laeufe.risikopool_gegeben or jahresausgleich.risikopool_gegeben or vorausschau as risikopool_gegeben,
    gegeben.werte as gegeben,
    gegeben.korrigierte as korrigiert
from laeufe
left join laeufe as jahresausgleich
    on
        coalesce(laeufe.grundlage, laeufe.lauf) = jahresausgleich.lauf
        and (laeufe.zahlungen or laeufe.verfahren = 'vorausschau')
left join gegeben on laeufe.lauf = gegeben.lauf and not laeufe.zuschlaege
where laeufe.zahlungen or laeufe.ist_gb or laeufe.nur_gruppen or laeufe.verfahren = 'vorausschau'
