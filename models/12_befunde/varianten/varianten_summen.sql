-- VB R.1.b: the sums of `varianten_zellen` in euros, in sample and cross-validated.
select
    laeufe.lauf,
    laeufe.berichtsjahr,
    varianten.variante,
    stichproben.stichprobe,
    auspraegungen.merkmal,
    auspraegungen.auspraegung,
    zellen.kasse_id,
    sum(zellen.versicherte)::bigint as versicherte,
    sum(zellen.tage)::bigint as versichertentage,
    sum(zellen.ausgaben) * 0.000000001 as ausgaben,
    sum(if(kreuzvalidiert, zellen.vorhersage_kv, zellen.vorhersage)) * 0.000000001 as vorhersage,
    sum(if(kreuzvalidiert, zellen.fehler_absolut_kv, zellen.fehler_absolut)) * 0.000000001 as fehler_absolut,
    sum(if(kreuzvalidiert, zellen.fehler_quadriert_kv, zellen.fehler_quadriert)) * 0.0001 as fehler_quadriert,
    sum(zellen.abweichung_absolut) * 0.000000001 as abweichung_absolut,
    sum(zellen.abweichung_quadriert) * 0.0001 as abweichung_quadriert,
    sum(zellen.abweichung_brutto) * 0.0001 as abweichung_brutto
from {{ ref('varianten_zellen') }} as zellen
inner join {{ ref('laeufe_varianten') }} as laeufe using (lauf_id)
inner join {{ ref('modellvarianten') }} as varianten using (variante_id)
cross join (values ('schaetzung', false), ('kreuzvalidiert', true)) as stichproben (stichprobe, kreuzvalidiert)
left join {{ ref('auspraegungen') }} as auspraegungen using (auspraegung_id)
group by all
