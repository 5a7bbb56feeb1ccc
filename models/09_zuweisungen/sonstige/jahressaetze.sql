-- VB P.2, P.3, P.5, IX: the rates of T.2, T.3 and T.5 by name, computed or given. A correction uses those of its
-- Jahresausgleich, unless corrected ones are given for it (§ 18 Abs. 5 Satz 2 RSAV).
with laeufe as (select * from {{ ref('laeufe_zuweisungen') }}),

berechnet as (
    {{ als_zeilen(ref('verwaltungssaetze'), [
        'verwaltung_je_tag', 'verwaltung_je_euro', 'verwaltung_je_tag_knappschaft'
    ]) }}
    union all
    {{ als_zeilen(ref('kenngroessen_gkv'), ['satzung_ermessen_je_tag', 'anpassung_je_mitglied']) }}
),

je_lauf as (
    select lauf, map_from_entries(list((name, wert) order by name)) as saetze from berechnet
    group by all
)

select laeufe.lauf, map_concat(coalesce(je_lauf.saetze, jahresausgleich.gegeben), laeufe.korrigiert) as saetze
from laeufe
inner join laeufe as jahresausgleich on laeufe.jahresausgleich = jahresausgleich.lauf
left join je_lauf on jahresausgleich.lauf = je_lauf.lauf
