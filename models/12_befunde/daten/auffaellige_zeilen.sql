-- § 7 Abs. 6 RSAV, FL 1.1: the person-level rows behind the counts in datenqualitaet, to look up by pseudonym or grund.
-- It reads the input again, so it is not written to a file.
{{ config(materialized='view') }}

with bestaende as (select * from {{ ref('bestaende_je_lauf') }}),

diagnosen_und_verordnungen as (
    select
        bestand_id, if(stationaer, 'sa500', 'sa600') as tabelle, betriebsnummer, pseudonym,
        format('{}, quarter {}', icd, quartal) as wert, befund::text as befund
    from {{ ref('diagnosen_befund') }}
    where erste_zeile or befund in ('grenze_anlage_1', 'nur_stationaer')
    union all
    select
        bestand_id,
        'sa400' as tabelle,
        betriebsnummer,
        pseudonym,
        format('{}, {}', pzn, verordnungsdatum) as wert,
        unnest([befund::text] || if(storniert, ['storniert'], []))
    from {{ ref('verordnungen_gemeldet') }}
    where erste_zeile is not false
)

select
    bestaende.lauf,
    zeilen.tabelle,
    bestaende.berichtsjahr,
    zeilen.betriebsnummer,
    zeilen.pseudonym,
    zeilen.wert,
    befunde.grund
from diagnosen_und_verordnungen as zeilen
inner join bestaende using (bestand_id)
inner join {{ ref('befunde') }} as befunde on zeilen.befund = befunde.befund
where zeilen.befund != 'gueltig' and bestaende.mit_diagnosen
union all by name
-- Master data
select bestaende.lauf, bestaende.satzart as tabelle, bestaende.berichtsjahr, personen.pseudonym, auffaellig.grund
from {{ ref('auffaellige_versicherte') }} as auffaellig
inner join bestaende using (bestand_id)
inner join {{ ref('personen') }} as personen using (person_id)
union all by name
-- Spending
select
    laeufe.lauf, laeufe.satzart as tabelle, laeufe.berichtsjahr, ausgaben.betriebsnummer, ausgaben.pseudonym,
    ausgaben.laokg::text as wert,
    if(ausgaben.person_id is null, 'no master record in its year', 'no master record at the Kasse') as grund
from {{ ref('ausgaben_gemeldet') }} as ausgaben
inner join {{ ref('laeufe_ausgaben') }} as laeufe using (lauf_id)
left join {{ ref('ausgaben_ohne_versicherung') }} as fremde using (lauf_id, person_id, kasse_id)
where ausgaben.person_id is null or (fremde.zeilen is not null and ausgaben.laokg != 0)
