-- VB T.2-T.5, § 13 Abs. 2 RSAV: the other Zuweisungen before the factors of a correction, unrounded. A correction uses
-- the rates of its Jahresausgleich.
with basis as (
    select lauf, betriebsnummer, sum(betrag) as betrag from {{ ref('leistungsausgaben') }}
    group by all
),

alle_saetze as (
    {{ als_zeilen(ref('kenngroessen_gkv'), ['satzung_ermessen_je_tag', 'anpassung_je_mitglied']) }}
    union all
    {{ als_zeilen(ref('verwaltungssaetze'), [
        'verwaltung_je_tag', 'verwaltung_je_euro', 'verwaltung_je_tag_knappschaft'
    ]) }}
    union all
    select lauf, name, rsa_fn.bekanntgabe(wert) from {{ ref('gegebene_werte') }}
    anti join {{ ref('kenngroessen_gkv') }} using (lauf)
),

saetze as (
    select lauf, map(list(name), list(wert)) as satz from alle_saetze
    group by all
)

select
    werte.lauf,
    werte.betriebsnummer,
    unnest(['verwaltung_je_tag', 'verwaltung_je_euro', 'satzung_ermessen', 'dmp', 'mitglieder']) as teil,
    unnest([
        (
            tage.tage * rsa_fn.noetig(saetze.satz, if(werte.knappschaft, 'verwaltung_je_tag_knappschaft', 'verwaltung_je_tag'))
        )::decimal(28, 12),
        if(werte.knappschaft, 0, basis.betrag * rsa_fn.noetig(saetze.satz, 'verwaltung_je_euro'))::decimal(28, 12),
        (tage.tage * rsa_fn.noetig(saetze.satz, 'satzung_ermessen_je_tag'))::decimal(28, 12),
        (tage.tage_dmp * pauschalen.dmp_pauschale_je_tag)::decimal(28, 12),
        (coalesce(werte.mitglieder, 0) * rsa_fn.noetig(saetze.satz, 'anpassung_je_mitglied'))::decimal(28, 12)
    ]) as betrag
from {{ ref('kassenwerte') }} as werte
inner join {{ ref('laeufe') }} as laeufe on werte.lauf = laeufe.lauf
inner join {{ ref('pauschalen') }} as pauschalen on werte.lauf = pauschalen.lauf
inner join {{ ref('kassentage') }} as tage on werte.lauf = tage.lauf and werte.betriebsnummer = tage.betriebsnummer
inner join basis on werte.lauf = basis.lauf and werte.betriebsnummer = basis.betriebsnummer
inner join saetze on coalesce(laeufe.grundlage, laeufe.lauf) = saetze.lauf
