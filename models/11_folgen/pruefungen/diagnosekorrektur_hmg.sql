-- § 21 Abs. 2 RSAV: the days that a Kasse's contested diagnoses added to an HMG, or took from one that they displaced.
-- The ordinary models group the prior year once more without those diagnoses (see bestaende and diagnosen).
with betroffene as materialized (
    select distinct
        laeufe.lauf, laeufe.bestand_id, laeufe.vorjahr_id, kassen.betriebsnummer, kassen.kasse_id, personen.person_id
    from {{ eingabe('beanstandete_diagnosen') }} as beanstandet
    inner join {{ ref('personen') }} as personen on beanstandet.pseudonym = personen.pseudonym
    inner join {{ ref('kassen_je_lauf') }} as kassen on beanstandet.betriebsnummer = kassen.gemeldet
    inner join {{ ref('laeufe_folgen') }} as laeufe on kassen.lauf = laeufe.lauf
    where laeufe.mit_diagnosekorrektur
),

-- Satz 1 Nr. 3: the days at this Kasse in each HMG as reported, less those in it without the contested diagnoses
tage as (
    select
        betroffene.lauf,
        betroffene.betriebsnummer,
        hmg.hmg_id,
        sum(if(hmg.bestand_id = betroffene.vorjahr_id, saetze.versichertentage, 0)) as wie_gemeldet,
        sum(if(hmg.bestand_id = {{ bereinigter_bestand() }}, saetze.versichertentage, 0)) as bereinigt
    from betroffene
    inner join {{ ref('stammsaetze') }} as saetze using (bestand_id, person_id, kasse_id)
    inner join {{ ref('hmg') }} as hmg on betroffene.person_id = hmg.person_id
    where hmg.bestand_id in (betroffene.vorjahr_id, {{ bereinigter_bestand() }})
    group by all
)

select
    tage.lauf,
    tage.betriebsnummer,
    gruppen.risikogruppe as hmg,
    (tage.wie_gemeldet - tage.bereinigt)::bigint as versichertentage,
    coalesce(
        gezahlt.zu_abschlag_je_tag,
        rsa_fn.stopp(format('§ 21 RSAV needs a Zuschlag for {}, which the regrouping occupies.', gruppen.risikogruppe))
    )::decimal(28, 12) as zuschlag_gezahlt,
    -- § 273 Abs. 6 Satz 2 SGB V: the exclusion of conspicuous HMG is disregarded.
    coalesce(alle_hmg.zu_abschlag, gezahlt.zu_abschlag_je_tag)::decimal(28, 12) as zuschlag_ohne_ausschluss
from tage
inner join {{ ref('gruppen') }} as gruppen on tage.hmg_id = gruppen.gruppe_id
left join {{ ref('zuschlaege') }} as gezahlt on tage.lauf = gezahlt.lauf and gruppen.risikogruppe = gezahlt.risikogruppe
left join {{ ref('zuschlaege_je_rechnung') }} as alle_hmg
    on tage.lauf = alle_hmg.lauf and gruppen.risikogruppe = alle_hmg.risikogruppe and alle_hmg.rechnung = 'alle_hmg'
where tage.wie_gemeldet != tage.bereinigt
