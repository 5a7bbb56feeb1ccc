-- § 18, § 20, § 21, § 23, § 26 RSAV: the Jahresausgleich and its correction, with what follows from each.
-- depends_on: {{ ref('freigabe_eingabe') }}
with laeufe as (select * from {{ ref('laeufe') }})

select
    laeufe.lauf,
    laeufe.bestand_id,
    -- The audits of § 20 and the costs of § 26 concern the year once, so they go with the Jahresausgleich.
    laeufe.ist_ja as jahresausgleich,
    -- § 21 needs Zuschläge to value the days.
    laeufe.ist_ja and laeufe.zahlungen as mit_diagnosekorrektur,
    laeufe.zahlungen as mit_innovationsfonds,
    -- With given Zuschläge the input need not be the whole GKV.
    if(grundlage.zuschlaege_gegeben, 'rsav_werte', 'kassentage') as tage_aller_kassen_aus
from laeufe
inner join laeufe as grundlage on coalesce(laeufe.grundlage, laeufe.lauf) = grundlage.lauf
where laeufe.ist_ja or laeufe.zahlungen
