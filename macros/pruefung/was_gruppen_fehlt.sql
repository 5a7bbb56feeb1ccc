{# VB T.1, T.6: the occupied groups for which the given weights or Zuschläge have no value. One row per fault. #}
{% macro was_gruppen_fehlt(besetzung) %}
    with laeufe as (select * from {{ ref('laeufe') }}),

    -- A correction is paid at the Zuschläge of its Jahresausgleich, unless it has its own.
    belegt as (
        select if(laeufe.verfahren = 'korrektur', laeufe.grundlage, laeufe.lauf) as lauf, besetzung.risikogruppe
        from {{ besetzung }} as besetzung
        inner join laeufe on besetzung.lauf = laeufe.lauf
        anti join {{ ref('gegebene_zuschlaege') }} as eigene
            on besetzung.lauf = eigene.lauf and besetzung.risikogruppe = eigene.risikogruppe
    ),

    mit_wert as (
        select lauf, risikogruppe from {{ ref('gegebene_zuschlaege') }}
        union all
        select laeufe.lauf, gewichte.risikogruppe
        from {{ eingabe('gewichtungsfaktoren') }} as gewichte
        inner join laeufe on laeufe.lauf = coalesce(gewichte.lauf, laeufe.lauf) and laeufe.gewichte_gegeben
        where gewichte.gewichtungsfaktor is not null and gewichte.risikogruppe not like 'BLG%'
    ),

    ohne_wert as (
        select
            risikogruppe,
            case
                when laeufe.zuschlaege_gegeben then 'zuschlaege'
                when risikogruppe like 'BLG%' then 'blg_zuschlaege'
                else 'gewichtungsfaktoren'
            end as tabelle,
            if(tabelle = 'gewichtungsfaktoren', 'gewichtungsfaktor', 'zu_abschlag_je_tag') as spalte
        from belegt
        inner join laeufe using (lauf)
        anti join mit_wert using (lauf, risikogruppe)
        where
            (laeufe.zuschlaege_gegeben or laeufe.gewichte_gegeben)
            and risikogruppe != 'DMP'
            and (laeufe.mit_blg or risikogruppe not like 'BLG%')
    )

    select rsa_fn.falsche_zeile(
        tabelle, spalte, struct_pack(risikogruppe),
        format('{} has no value for {}, which has insured days.', tabelle, risikogruppe),
        [tabelle, tabelle || '.' || spalte] || if(risikogruppe like 'BLG%', ['blg_zuschlaege'], [])
    ) as fehler
    from ohne_wert
{% endmacro %}
