-- VB R.1.c, R.2, R.5.b: a Kasse's mean Gewichtungsfaktor per insured day, without Krankengeld, over that of all Kassen.
with gewichtet as (
    select
        besetzung.lauf,
        besetzung.betriebsnummer,
        sum(besetzung.versichertentage * gewichte.gewichtungsfaktor) as tage
    from {{ ref('besetzung') }} as besetzung
    inner join {{ ref('gewichte') }} as gewichte
        on besetzung.lauf = gewichte.lauf and besetzung.risikogruppe = gewichte.risikogruppe
    semi join {{ ref('laeufe') }} as laeufe on besetzung.lauf = laeufe.lauf and laeufe.regression
    semi join {{ ref('gruppenarten') }} as arten on gewichte.art = arten.art and arten.bereich = 'laokg'
    where gewichte.rechnung = 'endgueltig'
    group by all
)

select
    lauf,
    betriebsnummer,
    kassen.name,
    tage.tage as versichertentage,
    (gewichtet.tage / tage.tage / (sum(gewichtet.tage) over je_lauf / sum(tage.tage) over je_lauf))::decimal(18, 6)
        as risikofaktor
from gewichtet
inner join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
inner join {{ ref('kassen') }} as kassen using (lauf, betriebsnummer)
where tage.tage > 0
window je_lauf as (partition by lauf)
