-- § 15 Abs. 1, 6 RSAV: the insured by the highest Stufe of their Vorsorge at a Kasse. Beside a given besetzung all
-- count.
with gemeldet as (
    select
        laeufe.lauf, laeufe.bestand_id, laeufe.besetzung_gegeben, kassen.betriebsnummer, kassen.kasse_id,
        vorsorge.meldung, vorsorge.pseudonym,
        -- Abs. 1 Satz 3: of several Leistungen at one Kasse, only that of the highest Stufe counts.
        max(leistungen.stufe) as stufe
    from {{ eingabe('vorsorge') }} as vorsorge
    inner join {{ ref('laeufe_besetzung') }} as laeufe using (berichtsjahr)
    inner join {{ eingabe('vorsorge_leistungen') }} as leistungen using (leistung)
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and vorsorge.betriebsnummer = kassen.gemeldet
    where
        (laeufe.mit_vorsorge and vorsorge.meldung = laeufe.meldung)
        or (laeufe.vorsorge_berichtigt and vorsorge.meldung = 'KM')
    group by all
),

-- § 270 Abs. 4 Satz 3 SGB V: a Korrekturmeldung replaces the whole Erstmeldung of its merged Kasse.
teilnahmen as (
    select * from gemeldet
    qualify meldung = max(meldung) over (partition by lauf, kasse_id)
),

versichert as (
    select distinct teilnahmen.lauf, teilnahmen.kasse_id, teilnahmen.pseudonym
    from teilnahmen
    inner join {{ ref('personen') }} using (pseudonym)
    inner join {{ ref('stammsaetze_fusioniert') }} using (bestand_id, person_id, kasse_id)
)

select
    lauf,
    teilnahmen.betriebsnummer,
    teilnahmen.stufe,
    teilnahmen.besetzung_gegeben or versichert.pseudonym is not null as mit_stammsatz,
    count(*) as versicherte
from teilnahmen
left join versichert using (lauf, kasse_id, pseudonym)
group by all
