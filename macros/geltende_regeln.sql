{#
    The rows of a rule table that hold in the Ausgleichsjahr. For each key the first of these wins: the user's row for
    the year, the seed's row for the year, then the same for the year named by the user's rule `regeln_wie`.
    A winning row with `entfaellt` removes the key.
#}
{% macro geltende_regeln(tabelle, schluessel) %}
    with zeilen as (
        select *, true as eigene from {{ eingabe(tabelle) }}
        union all by name
        select *, false as eigene from {{ ref(tabelle) }}
    ),

    jahre as (
        select jahr, 1 as rang from {{ ref('einstellungen') }}
        union all
        select eigene.wert::smallint as jahr, 2 as rang
        from {{ eingabe('regeln') }} as eigene, {{ ref('einstellungen') }} as einstellungen
        where eigene.name = 'regeln_wie' and einstellungen.jahr between eigene.von and eigene.bis
    )

    select zeilen.* exclude (von, bis, entfaellt)
    from zeilen
    inner join jahre on jahre.jahr between zeilen.von and zeilen.bis
    qualify
        rank() over (partition by zeilen.{{ schluessel }} order by jahre.rang asc, zeilen.eigene desc) = 1
        and zeilen.entfaellt is not true
{% endmacro %}
