-- § 22 RSAV: the Einkommensausgleich as first paid (Abs. 2), recalculated (Abs. 3) and final (Abs. 4). One row per
-- Lauf, month and Kasse as it stood on the first of that month, whose Zusatzbeitragssatz applies.
-- depends_on: {{ ref('fehler_eingabe') }}
with monate as (
    select
        laeufe.lauf,
        laeufe.jahr,
        laeufe.folge,
        laeufe.fusionsstand,
        case when laeufe.ist_ja then 'jahresausgleich' when art = 'abschlag' then art else 'neuberechnung' end as art,
        unnest(range(zeitraeume.von, zeitraeume.bis + 1))::tinyint as monat
    from {{ ref('zeitraeume') }} as zeitraeume
    inner join {{ ref('laeufe') }} as laeufe using (lauf)
    semi join {{ ref('lieferungen') }} as lieferungen on lieferungen.tabelle = 'zusatzbeitraege'
    where zeitraeume.berechnet and (laeufe.ist_gb or laeufe.ist_ja)
),

statistik as (
    select 'abschlag' as art, betriebsnummer, monat + 1 as monat, mitglieder from {{ ref('monatsstatistik') }}
    union all
    select 'neuberechnung', betriebsnummer, monat, mitglieder from {{ ref('monatsstatistik') }}
    union all
    select 'jahresausgleich', betriebsnummer, monat, mitglieder from {{ eingabe('sa821') }}
    where berichtsjahr = getvariable('jahr')
),

mitglieder as (
    select monate.*, stand.betriebsnummer as kasse_im_monat, sum(statistik.mitglieder)::bigint as mitglieder
    from monate
    inner join statistik on monate.art = statistik.art and monate.monat = statistik.monat
    inner join {{ ref('fusionsstaende') }} as stand
        on statistik.betriebsnummer = stand.gemeldet and stand.fusionsstand = make_date(monate.jahr, monate.monat, 1)
    group by all
    having sum(statistik.mitglieder) is not null
),

betraege as (
    select
        mitglieder.*,
        coalesce(
            saetze.prozent,
            stopp(format(
                'zusatzbeitraege has no row of {}-{} for the Kasse {}.',
                mitglieder.jahr, mitglieder.monat, mitglieder.kasse_im_monat
            ))
        ) as satz,
        auf_cent(bekanntgabe(werte.wert / 12 * saetze.prozent / 100) * mitglieder.mitglieder) as betrag
    from mitglieder
    inner join {{ eingabe('rsav_werte') }} as werte on werte.name = 'einnahmen_je_mitglied'
    left join {{ eingabe('zusatzbeitraege') }} as saetze
        on
            mitglieder.jahr = saetze.berichtsjahr and mitglieder.monat = saetze.monat
            and mitglieder.kasse_im_monat = saetze.betriebsnummer
)

select
    betraege.lauf,
    betraege.art,
    betraege.monat,
    if(betraege.art = 'abschlag', betraege.kasse_im_monat, kassen.betriebsnummer) as betriebsnummer,
    betraege.kasse_im_monat,
    betraege.mitglieder,
    betraege.satz as prozent,
    betraege.betrag,
    -- § 16 Abs. 4, § 18 Abs. 4: the balance against what was last fixed for the month
    auf_cent(
        case
            when betraege.art != 'abschlag' and salden.vollstaendig
                then betraege.betrag - lag(betraege.betrag, 1, 0) over (
                    partition by betraege.monat, betraege.kasse_im_monat order by betraege.folge
                )
        end
    ) as saldo
from betraege
inner join {{ ref('kassen_je_lauf') }} as kassen
    on betraege.lauf = kassen.lauf and betraege.kasse_im_monat = kassen.gemeldet
left join {{ ref('salden') }} as salden on betraege.lauf = salden.lauf
