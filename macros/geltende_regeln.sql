{#
    The rows of a rule table that hold in the Ausgleichsjahr. For each key the first of these wins: the user's row for
    the year, the seed's row for the year, then the same for the year named by the user's rule `regeln_wie`.
    Beside that rule, a year after 2021 has no seed rows of its own but those without an end, so that it copies the
    other year whole. A winning row with `entfaellt` removes the key.
#}
{% macro geltende_regeln(tabelle, schluessel) %}
    with zeilen as (
        select *, true as eigene from {{ eingabe(tabelle) }}
        union all by name
        select *, false as eigene from {{ ref(tabelle) }}
    ),

    vorlage as ({{ kopiertes_jahr() }}),

    jahre as (
        select jahr, 1 as rang, jahr > 2021 and exists (select 1 from vorlage) as nur_eigene
        from {{ ref('einstellungen') }}
        union all
        select jahr, 2 as rang, false as nur_eigene from vorlage
    )

    select zeilen.* exclude (von, bis, entfaellt)
    from zeilen
    inner join jahre on jahre.jahr between zeilen.von and zeilen.bis
    where zeilen.eigene or zeilen.bis = 9999 or not jahre.nur_eigene
    qualify
        rank() over (partition by zeilen.{{ schluessel }} order by jahre.rang asc, zeilen.eigene desc) = 1
        and zeilen.entfaellt is not true
{% endmacro %}

{#
    The year that the user's rule `regeln_wie` names for the Ausgleichsjahr, if any. Without it, a forecast beyond the
    built-in years copies the last of them.
#}
{% macro kopiertes_jahr() %}
    select coalesce(eigene.wert, eingebaut.bis)::smallint as jahr
    from {{ ref('einstellungen') }} as einstellungen
    cross join (select max(bis) as bis from {{ ref('regeln_laeufe') }}) as eingebaut
    left join {{ eingabe('regeln') }} as eigene
        on eigene.name = 'regeln_wie' and einstellungen.jahr between eigene.von and eigene.bis
    where eigene.wert is not null or ('VS' in einstellungen.laeufe and einstellungen.jahr > eingebaut.bis)
{% endmacro %}
