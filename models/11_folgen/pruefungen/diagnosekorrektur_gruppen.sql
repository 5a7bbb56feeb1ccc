-- § 21 Abs. 2 Satz 1 Nr. 3 RSAV: the days that a Kasse reported too many or too few in each group, and what a day there
-- earns.
with gruppen as (select * from {{ ref('gruppen') }} inner join {{ ref('gruppenarten') }} using (art)),

festgestellt as (
    select tage.lauf, tage.betriebsnummer, gruppen.risikogruppe, sum(tage.tage)::bigint as tage
    from {{ ref('beanstandete_tage') }} as tage
    inner join gruppen using (gruppe_id)
    group by all
),

-- An estimate never takes back what was found, and too few days in a group are no unlawful report.
geschaetzt as (
    select schaetzung.*
    from {{ ref('geschaetzte_tage') }} as schaetzung
    left join festgestellt using (lauf, betriebsnummer, risikogruppe)
    where schaetzung.tage > greatest(festgestellt.tage, 0)
),

-- "auf Grundlage der Feststellung nach Nummer 1 oder der Schätzung nach Nummer 2"
zuviel as (
    select lauf, betriebsnummer, risikogruppe, 'schaetzung' as grundlage, tage from geschaetzt
    union all
    select lauf, betriebsnummer, risikogruppe, 'feststellung', tage
    from festgestellt
    anti join geschaetzt using (lauf, betriebsnummer, risikogruppe)
),

bewertet as (
    select
        zuviel.*,
        coalesce(
            gezahlt.zu_abschlag_je_tag,
            rsa_fn.stopp(format('§ 21 RSAV needs a Zuschlag for {}, whose days it corrects.', zuviel.risikogruppe))
        ) as gezahlt,
        -- § 273 Abs. 6 Satz 2 SGB V: the exclusion of conspicuous HMG is disregarded.
        coalesce(alle_hmg.zu_abschlag, gezahlt.zu_abschlag_je_tag) as ohne_ausschluss,
        -- VB T.1.a: a day in an AGG or AusAGG also earns the Grundpauschale.
        if(gruppen.teilt_auf, pauschalen.grundpauschale_je_tag, 0) as grundpauschale,
        -- VB T.1.c: only half of the Krankengeld is standardised.
        if(gruppen.bereich = 'krankengeld', 1 - regel.krankengeld_ist_anteil, 1) as anteil
    from zuviel
    cross join {{ ref('regel') }} as regel
    inner join gruppen on zuviel.risikogruppe = gruppen.risikogruppe
    inner join {{ ref('pauschalen') }} as pauschalen on zuviel.lauf = pauschalen.lauf
    left join {{ ref('zuschlaege') }} as gezahlt
        on zuviel.lauf = gezahlt.lauf and zuviel.risikogruppe = gezahlt.risikogruppe
    left join {{ ref('zuschlaege_je_rechnung') }} as alle_hmg
        on
            zuviel.lauf = alle_hmg.lauf and zuviel.risikogruppe = alle_hmg.risikogruppe
            and alle_hmg.rechnung = 'alle_hmg'
    -- The DMP-Pauschale is no Zuweisung under § 266 Abs. 3 SGB V, and the BLG are paid in one year only.
    where zuviel.tage != 0 and gruppen.art != 'dmp' and (gruppen.art != 'blg' or regel.blg_faktor != 0)
)

select
    lauf, betriebsnummer, risikogruppe, grundlage, tage as versichertentage,
    rsa_fn.zwischenbetrag((gezahlt + grundpauschale) * anteil) as zuschlag_gezahlt,
    rsa_fn.zwischenbetrag((ohne_ausschluss + grundpauschale) * anteil) as zuschlag_ohne_ausschluss
from bewertet
