-- § 7 Abs. 6 RSAV: the conflicting reports that the Kassen must clear.
{{ config(materialized='view') }}

with konflikte as materialized (
    select
        stammdaten.bestand_id,
        stammdaten.person_id,
        bestaende.lauf,
        -- More insured days than the year has, different birth years, different sexes
        [
            if(stammdaten.versichertentage > bestaende.kalendertage, 'versichertentage', null),
            if(stammdaten.konflikt_geburtsjahr, 'geburtsjahr', null),
            if(stammdaten.konflikt_geschlecht, 'geschlecht', null)
        ] as fehlerarten
    from {{ ref('stammdaten_mehrere') }} as stammdaten
    inner join {{ ref('bestaende') }} as bestaende using (bestand_id)
    where
        bestaende.satzart != 'sa111' and (
            stammdaten.versichertentage > bestaende.kalendertage
            or stammdaten.konflikt_geburtsjahr or stammdaten.konflikt_geschlecht
        )
),

-- Several Läufe may share a prior year, whose Kassen are those of the first. Each lists them at its own Fusionsstand.
beteiligte as (
    select distinct
        je_lauf.lauf, je_lauf.berichtsjahr, konflikte.person_id, konflikte.fehlerarten, fusioniert.betriebsnummer
    from konflikte
    inner join {{ ref('stammsaetze_mehrere') }} as saetze using (bestand_id, person_id)
    inner join {{ ref('bestaende_je_lauf') }} as je_lauf using (bestand_id)
    left join {{ ref('kassen') }} as kassen on konflikte.lauf = kassen.lauf and saetze.kasse_id = kassen.kasse_id
    left join {{ ref('kassen_je_lauf') }} as fusioniert
        on je_lauf.lauf = fusioniert.lauf and kassen.betriebsnummer = fusioniert.gemeldet
)

select
    eigene.lauf,
    eigene.berichtsjahr,
    eigene.betriebsnummer,
    personen.pseudonym,
    unnest(list_distinct(eigene.fehlerarten)) as fehlerart,
    andere.betriebsnummer as andere_kasse
from beteiligte as eigene
inner join beteiligte as andere using (lauf, berichtsjahr, person_id)
inner join {{ ref('personen') }} as personen using (person_id)
where eigene.betriebsnummer is not null and eigene.betriebsnummer is distinct from andere.betriebsnummer
