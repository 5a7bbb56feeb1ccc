-- VB K, M.1, N.1, O.1: each Kasse's rates and numbers for a period.
with zeitraeume as (
    select zeitraeume.*, not laeufe.je_kopf as nach_tagen
    from {{ ref('zeitraeume') }} as zeitraeume
    inner join {{ ref('laeufe_abschlag') }} as laeufe on zeitraeume.lauf = laeufe.lauf and laeufe.mit_bescheid
    where zeitraeume.berechnet
),

kassen as (select * from zeitraeume inner join {{ ref('fusionsstaende') }} using (fusionsstand)),

-- K: a Kasse formed after the Bescheid gets its predecessors' rates, weighted by their insured.
saetze as (
    select
        kassen.zeitraum_id,
        kassen.betriebsnummer,
        sum(tage.tage)::bigint as tage,
        sum(tage.tage_dmp)::bigint as tage_dmp,
        rsa_fn.gewichteter_satz(risikoadjustierte_grundpauschale, bescheid.menge) as risikoadjustierte_grundpauschale,
        rsa_fn.gewichteter_satz(grundzuweisung_verwaltung, bescheid.menge) as grundzuweisung_verwaltung,
        rsa_fn.gewichteter_satz(grundzuweisung_satzung_ermessen, bescheid.menge) as grundzuweisung_satzung_ermessen,
        max(bescheid.grundzuweisung_dmp) as grundzuweisung_dmp,
        max(bescheid.veraenderung_je_mitglied) as veraenderung_je_mitglied
    from kassen
    inner join {{ ref('grundlagenbescheide') }} as bescheid
        on kassen.lauf = bescheid.lauf and kassen.gemeldet = bescheid.betriebsnummer
    inner join {{ ref('kassentage') }} as tage on kassen.lauf = tage.lauf and kassen.gemeldet = tage.betriebsnummer
    group by kassen.zeitraum_id, kassen.betriebsnummer
),

zahlen as (
    select
        kassen.zeitraum_id,
        kassen.betriebsnummer,
        sum(statistik.versicherte) filter (statistik.monat in kassen.quellen) as versicherte,
        sum(statistik.mitglieder) filter (statistik.monat in kassen.quellen) as mitglieder,
        sum(statistik.dmp_versicherte) filter (statistik.monat in kassen.quellen_dmp) as dmp_versicherte
    from kassen
    inner join {{ ref('monatsstatistik') }} as statistik on kassen.gemeldet = statistik.betriebsnummer
    group by kassen.zeitraum_id, kassen.betriebsnummer
)

-- M.1: a month takes the mean of its sources. N.1, O.1: a longer period takes days, and the sum of its months' members.
select
    zeitraeume.*,
    betriebsnummer,
    saetze.* exclude (zeitraum_id, betriebsnummer, tage, tage_dmp),
    if(zeitraeume.nach_tagen, saetze.tage, zahlen.versicherte / len(zeitraeume.quellen))::decimal(18, 1) as versicherte,
    if(zeitraeume.nach_tagen, saetze.tage_dmp, zahlen.dmp_versicherte / len(zeitraeume.quellen_dmp))::decimal(18, 1)
        as dmp_versicherte,
    (zahlen.mitglieder / if(zeitraeume.nach_tagen, 1, len(zeitraeume.quellen)))::decimal(18, 1) as mitglieder
from saetze
full join zahlen using (zeitraum_id, betriebsnummer)
inner join zeitraeume using (zeitraum_id)
where saetze.tage is not null or zahlen.versicherte > 0 or zahlen.mitglieder > 0
