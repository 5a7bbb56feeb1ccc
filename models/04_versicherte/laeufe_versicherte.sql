-- VB F.0, J.0, Q.3, S.1.a, X: how each Lauf assigns its insured.
with laeufe as (
    select
        lauf,
        lauf_id,
        berichtsjahr,
        bestand_id,
        vorjahr_id,
        -- Whether days are counted per Kasse; the other Läufe only estimate weights.
        mit_besetzung or verfahren = 'vorausschau' as mit_besetzung,
        -- FL 1: all but the Lauf for Krankengeld group their insured.
        gruppierung,
        -- F.0.a takes the Kreis of the prior year and S.1.a that of each record; J.0.a and Q.3.a take the person's.
        kreis = 'vorjahr' as kreis_des_vorjahres,
        kreis = 'je_satz' as kreis_je_satz,
        -- J.0.a, S.1.a: days follow the sex of each record. F.0.a: heads follow that of the leading record.
        zaehlung = 'tage' as geschlecht_je_satz,
        -- F.0.b
        ist_gb as koepfe_am_letzten_tag,
        -- T.6.a: a Grundlagenbescheid has no BLG.
        not ist_gb as blg_zuordnen,
        -- Q.2.b. The ÄB excludes nobody for different sexes in the Berichtsjahr.
        not krankengeld_regression as ausschluss_kg_bei_konflikt,
        false as bereinigt
    from {{ ref('laeufe') }}
    where not besetzung_gegeben
)

select * from laeufe
union all
-- § 21 RSAV: the Jahresausgleich once more, for the persons with contested reports
select
    laeufe.* replace (
        {{ bereinigter_lauf() }}::tinyint as lauf_id, {{ bereinigter_bestand() }}::tinyint as bestand_id,
        {{ bereinigtes_vorjahr() }}::tinyint as vorjahr_id, true as bereinigt
    )
from laeufe
semi join {{ ref('beanstandete_versicherte') }} using (lauf)
union all
-- A forecast's pictures of the next year: the insured at the age that they will then have
select
    laeufe.* replace (
        lauf || '_BILD' as lauf, bilder.lauf_id as lauf_id, bilder.zieljahr as berichtsjahr,
        bilder.bestand_id as bestand_id, bilder.bestand_id as vorjahr_id
    )
from laeufe
inner join {{ ref('vorausschau_bilder') }} as bilder using (lauf)
where bilder.folgejahr
