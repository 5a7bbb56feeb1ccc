-- VB Q.2: the Ausschöpfungsquoten behind a Kassenausschluss, as person-level spending net of refunds over KJ1.
-- One row per Lauf and merged Kasse. The exclusion itself is the BAS's decision and comes from the input.
select
    faktoren.lauf,
    faktoren.betriebsnummer,
    faktoren.laokg - faktoren.kr + faktoren.rvz + faktoren.ivkur - faktoren.eoekg as laokg_gemeldet,
    werte.leistungsausgaben - werte.krankengeld as laokg_kj1,
    bekanntgabe(laokg_gemeldet / nullif(laokg_kj1, 0)) as quote_laokg,
    kassen.ausschluss_laokg,
    faktoren.krankengeld - faktoren.ekg as krankengeld_gemeldet,
    werte.krankengeld as krankengeld_kj1,
    bekanntgabe(krankengeld_gemeldet / nullif(krankengeld_kj1, 0)) as quote_krankengeld,
    kassen.ausschluss_kg
from {{ ref('erstattungsfaktoren') }} as faktoren
inner join {{ ref('kassen') }} as kassen on faktoren.lauf = kassen.lauf and faktoren.kasse_id = kassen.kasse_id
inner join {{ ref('kassenwerte') }} as werte
    on faktoren.lauf = werte.lauf and faktoren.betriebsnummer = werte.betriebsnummer
