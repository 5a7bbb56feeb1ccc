-- § 8 Abs. 4 RSAV: the rule rows that the user supplied for this year or for the one it copies.
with zeilen as (
    select 'regeln' as tabelle, name, rtrim(rtrim(wert::text, '0'), '.') as wert, von, bis, quelle, entfaellt
    from {{ eingabe('regeln') }}
    union all
    select 'regeln_sonderfaelle', dxg, sonderfall, von, bis, quelle, entfaellt
    from {{ eingabe('regeln_sonderfaelle') }}
    union all
    select
        'regeln_risikogruppen', risikogruppe,
        concat_ws(' ', geschlecht, alter_von || '-', alter_bis, merkmal, if(referenz, 'referenz', null)),
        von,
        bis,
        quelle,
        entfaellt
    from {{ eingabe('regeln_risikogruppen') }}
    union all
    select
        'regeln_laeufe', lauf,
        concat_ws(' ', unpack(columns(* exclude (lauf, von, bis, quelle, entfaellt)))),
        von, bis, quelle, entfaellt
    from {{ eingabe('regeln_laeufe') }}
    union all
    select
        'regeln_plausibilitaet', pruefung,
        concat_ws(
            ' ', 'unten ' || unten::double, 'oben ' || oben::double, 'faktor ' || faktor::double,
            'streuung ' || streuung::double
        ),
        von, bis, quelle, entfaellt
    from {{ eingabe('regeln_plausibilitaet') }}
)

select tabelle, name, if(entfaellt, 'entfaellt', coalesce(wert, '')) as wert, von, bis, quelle
from zeilen
where
    (select regel.jahr from {{ ref('regel') }} as regel) between von and bis
    or (
        select regeln.wert from {{ ref('regelwerte') }} as regeln
        where regeln.name = 'regeln_wie'
    ) between von and bis
