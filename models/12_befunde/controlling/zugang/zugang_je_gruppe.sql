-- FL 1.1, VB T.1.a: the days in each group that a Kasse's own input lacks, and their worth. Where the official days are
-- given they are the difference from those, and otherwise an estimate. Neither is paid.
with laeufe as (
    select * from {{ ref('laeufe_controlling') }}
    where mit_schaetzung
),

geschaetzt as (
    select lauf, betriebsnummer, risikogruppe, sum(fehlende_tage) as tage
    from {{ ref('zugang_je_zelle') }}
    inner join {{ ref('tagessaetze') }} using (lauf_id, gruppe_id)
    inner join {{ ref('kassen') }} using (lauf, kasse_id)
    group by all
),

-- A row that names the Lauf goes before one that names none.
gegeben as (
    select laeufe.lauf, zeilen.* exclude (lauf)
    from {{ eingabe('amtliche_tage') }} as zeilen
    inner join laeufe on laeufe.lauf = coalesce(zeilen.lauf, laeufe.lauf)
    qualify rank() over (partition by betriebsnummer, risikogruppe order by zeilen.lauf nulls last) = 1
),

amtlich as (
    select gegeben.lauf, kassen.betriebsnummer, gegeben.risikogruppe, sum(gegeben.versichertentage) as tage
    from gegeben
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on gegeben.lauf = kassen.lauf and gegeben.betriebsnummer = kassen.gemeldet
    semi join {{ ref('kassentage') }} as eigene
        on kassen.lauf = eigene.lauf and kassen.betriebsnummer = eigene.betriebsnummer and eigene.tage > 0
    group by all
)

select
    lauf,
    betriebsnummer,
    risikogruppe,
    coalesce(besetzung.versichertentage, 0) as versichertentage,
    coalesce(amtlich.tage - coalesce(besetzung.versichertentage, 0), geschaetzt.tage)::decimal(18, 6) as fehlende_tage,
    amtlich.tage is not null as amtlich,
    rsa_fn.auf_cent(fehlende_tage::decimal(24, 6) * saetze.satz) as betrag
from geschaetzt
full join amtlich using (lauf, betriebsnummer, risikogruppe)
left join {{ ref('besetzung') }} as besetzung using (lauf, betriebsnummer, risikogruppe)
inner join {{ ref('tagessaetze') }} as saetze using (lauf, risikogruppe)
where saetze.bereich = 'laokg' and fehlende_tage != 0
