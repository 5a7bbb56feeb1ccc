-- VB C.2, Q.2: the Ausschöpfungsquoten behind a Kassenausschluss, as person-level spending net of refunds over KJ1. The
-- exclusion itself is the BAS's decision and comes from the input.
with kj1 as (
    select
        kassen.lauf,
        kassen.betriebsnummer,
        sum(kj1.leistungsausgaben) as leistungsausgaben,
        sum(kj1.krankengeld_44 + kj1.krankengeld_45) as krankengeld
    from {{ ref('laeufe_ausgaben') }} as laeufe
    inner join {{ ref('kassen_je_lauf') }} as kassen on laeufe.lauf = kassen.lauf
    inner join {{ ref('jahresrechnung') }} as kj1
        on kassen.gemeldet = kj1.betriebsnummer and laeufe.berichtsjahr = kj1.berichtsjahr
    group by all
)

select
    faktoren.lauf,
    faktoren.betriebsnummer,
    -- C.2.a, Q.2.a
    faktoren.laokg_netto as laokg_gemeldet,
    kj1.leistungsausgaben - kj1.krankengeld as laokg_kj1,
    rsa_fn.bekanntgabe(laokg_gemeldet / nullif(laokg_kj1, 0)) as quote_laokg,
    kassen.ausschluss_laokg,
    -- C.2.b, Q.2.b
    faktoren.krankengeld - faktoren.ekg as krankengeld_gemeldet,
    kj1.krankengeld as krankengeld_kj1,
    rsa_fn.bekanntgabe(krankengeld_gemeldet / nullif(krankengeld_kj1, 0)) as quote_krankengeld,
    kassen.ausschluss_kg
from {{ ref('erstattungsfaktoren') }} as faktoren
inner join {{ ref('kassen') }} as kassen on faktoren.lauf = kassen.lauf and faktoren.kasse_id = kassen.kasse_id
inner join kj1 on faktoren.lauf = kj1.lauf and faktoren.betriebsnummer = kj1.betriebsnummer
