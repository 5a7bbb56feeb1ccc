-- VB L, M.1, N.1, S.1, T: what is missing for the Kassen and groups that have insured.
with bestand as (
    select lauf, betriebsnummer, tage, menge, tage_ausland, tage_blg, faktoren.mit_ausgaben
    from {{ ref('kassentage') }}
    full join {{ ref('erstattungsfaktoren') }} as faktoren using (lauf, betriebsnummer)
),

alle as (
    select fehler from ({{ was_fehlt('bestand', ref('besetzung')) }})
    union
    select fehler from {{ ref('fehler_zusatzgruppen') }}
    union
    select
        rsa_fn.luecke(
            if(laeufe.besetzung_gegeben, 'besetzung', laeufe.satzart),
            format('Lauf {}: the population is empty; no insured day falls into an AGG or AusAGG.', laeufe.lauf)
        )
    from {{ ref('laeufe') }} as laeufe
    anti join bestand on laeufe.lauf = bestand.lauf and bestand.menge > 0
    where laeufe.mit_besetzung and not laeufe.ohne_versicherte
)

select unnest(fehler) from alle
