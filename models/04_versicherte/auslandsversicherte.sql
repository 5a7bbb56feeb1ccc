-- § 269 Abs. 3 SGB V, § 8 Abs. 6 RSAV: the WLG of each Auslandsversicherter. The state is the last one of the prior
-- year (§ 7 Abs. 1 Satz 7 RSAV), and failing that the last one reported for the Lauf's own period.
with personen as materialized (
    select lauf_id, bestand_id, vorjahr_id, person_id, versichertentage, ausschluss_laokg
    from {{ ref('versicherte') }} as versicherte
    semi join {{ ref('laeufe_versicherte') }} as laeufe on versicherte.lauf_id = laeufe.lauf_id and laeufe.gruppierung
    where ausland and (select gruppen.mit_wlg from {{ ref('wohnlandgruppen') }} as gruppen)
),

staaten as (
    select
        bestand_id,
        person_id,
        -- Records have no dates. The last is that of the period's last day, or of the death; else we take the longest.
        arg_min(wohnstaat, (not letzter_tag, not verstorben, -coalesce(tage_ausland, versichertentage), wohnstaat))
            as wohnstaat
    from {{ ref('stammsaetze_fusioniert') }} as saetze
    where saetze.wohnstaat != 'DE'
    group by all
),

mit_staat as (
    select personen.*, coalesce(vorjahr.wohnstaat, heute.wohnstaat) as wohnstaat
    from personen
    left join staaten as vorjahr on personen.vorjahr_id = vorjahr.bestand_id and personen.person_id = vorjahr.person_id
    left join staaten as heute on personen.bestand_id = heute.bestand_id and personen.person_id = heute.person_id
),

-- § 8 Abs. 6 Satz 1 RSAV: several states may share a group.
zugeordnet as (
    select mit_staat.*, gelistet.wlg is not null as gelistet, coalesce(gelistet.wlg, uebrige.wlg) as wlg
    from mit_staat
    left join {{ eingabe('wohnstaat_wlg') }} as gelistet on mit_staat.wohnstaat = gelistet.wohnstaat
    left join {{ eingabe('wohnstaat_wlg') }} as uebrige on uebrige.wohnstaat is null
),

ohne_gruppe as (
    select rsa_fn.aufzaehlung(list_sort(list(distinct coalesce(wohnstaat, '(empty)')))) as staaten
    from zugeordnet
    where wlg is null
)

select
    zugeordnet.* exclude (bestand_id, vorjahr_id),
    coalesce(gruppen.gruppe_id, rsa_fn.stopp(
        'wohnstaat_wlg has no WLG for Auslandsversicherte with the wohnstaat ' || ohne_gruppe.staaten
        || '. List each, or add a row with an empty wohnstaat for all others.'
    ))::smallint as wlg_id
from zugeordnet
cross join ohne_gruppe
left join {{ ref('gruppen') }} as gruppen on zugeordnet.wlg = gruppen.risikogruppe
