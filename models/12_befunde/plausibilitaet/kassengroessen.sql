-- § 3 RSAV: each Kasse's size, from the days that it reports or that are given for it.
with tage as (
    select laeufe.lauf, kassen.betriebsnummer, umfang.tage
    from {{ ref('laeufe') }} as laeufe
    inner join {{ ref('lieferumfang') }} as umfang using (berichtsjahr, meldung, zeitraum)
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and umfang.betriebsnummer = kassen.gemeldet
    where umfang.tabelle = laeufe.satzart and not laeufe.besetzung_gegeben
    union all
    select lauf, betriebsnummer, versichertentage from {{ ref('gegebene_besetzung') }}
    inner join {{ ref('gruppen') }} using (risikogruppe)
    inner join {{ ref('gruppenarten') }} using (art)
    where teilt_auf
)

select lauf, betriebsnummer, sum(tage) / rsa_fn.tage_im_zeitraum(laeufe.berichtsjahr, laeufe.zeitraum) as versicherte
from tage
inner join {{ ref('laeufe') }} as laeufe using (lauf)
group by lauf, betriebsnummer, laeufe.berichtsjahr, laeufe.zeitraum
