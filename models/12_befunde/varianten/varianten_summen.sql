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
    {% for name, einheit, je_stichprobe in [
        ('ausgaben', '0.000000001', false), ('vorhersage', '0.000000001', true),
        ('fehler_absolut', '0.000000001', true), ('fehler_quadriert', '0.0001', true),
        ('abweichung_absolut', '0.000000001', false), ('abweichung_quadriert', '0.0001', false),
        ('abweichung_brutto', '0.0001', false),
    ] %}
        sum(if(stichprobe = 'schaetzung', zellen.{{ name }}, zellen.{{ name }}{{ '_kv' if je_stichprobe }}))
        * {{ einheit }} as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('varianten_zellen') }} as zellen
inner join {{ ref('laeufe_varianten') }} as laeufe using (lauf_id)
inner join {{ ref('modellvarianten') }} as varianten using (variante_id)
cross join (values ('schaetzung'), ('kreuzvalidiert')) as stichproben (stichprobe)
left join {{ ref('auspraegungen') }} as auspraegungen using (auspraegung_id)
group by all
