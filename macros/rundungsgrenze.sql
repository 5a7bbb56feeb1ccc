{#
    The most by which rounding alone can move a sum of Zuweisungen, per Lauf: half a cent for each position, and half a
    unit of the 12th decimal for each announced value times what it multiplies. Per day that is each Zuschlag, at most
    eight key figures, and the Korrekturfaktoren, which multiply the Hundert-Prozent-Wert; per euro at most four
    factors; per member the Anpassungsbetrag, whose 15 digits also reach the limit of a double.
#}
{% macro rundungsgrenze() %}
    select
        gkv.*,
        0.5e-12 * (
            (select sum(b.versichertentage) from {{ ref('besetzung') }} as b where b.lauf = gkv.lauf)
            + 8 * gkv.tage + 2 * gkv.mitglieder
            + gkv.leistungsausgaben * (
                4 + (
                    select sum(1 / k.wert) from {{ ref('kenngroessen') }} as k
                    where k.lauf = gkv.lauf and k.name in ('korrekturfaktor_laokg', 'korrekturfaktor_kg')
                )
            )
        ) as grenze
    from {{ ref('kenngroessen_gkv') }} as gkv
{% endmacro %}
