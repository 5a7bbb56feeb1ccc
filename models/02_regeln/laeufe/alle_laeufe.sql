-- VB X: every Lauf of the Ausgleichsjahr, whether this run computes it or not.
with geltend as ({{ geltende_regeln('regeln_laeufe', 'lauf') }}),

-- § 7 Abs. 4 RSAV: the tables and years that have their Erstmeldung only
je_jahr as (
    select tabelle, berichtsjahr from {{ ref('lieferumfang') }}
    group by all
    having bool_and(meldung = 'EM')
),

nur_erstmeldung as (select coalesce(list(tabelle || berichtsjahr), []) as lieferungen from je_jahr),

-- VB C.1, § 7 Abs. 1 Satz 3 RSAV: the years whose spending comes in one Satzart only
satzarten as (
    select berichtsjahr, min(tabelle) as satzart from {{ ref('lieferumfang') }}
    where tabelle in ('sa700', 'sa703')
    group by all
    having count(distinct tabelle) = 1
),

gemeldet as (select map_from_entries(list((berichtsjahr, satzart) order by berichtsjahr)) as im_jahr from satzarten)

select
    geltend.* exclude (ausgaben, vorjahr_meldung, versatz, fusionsstand_versatz, fusionsstand_monat, fusionsstand_tag),
    regel.jahr,
    (regel.jahr + geltend.versatz)::smallint as berichtsjahr,
    make_date(regel.jahr + geltend.fusionsstand_versatz, geltend.fusionsstand_monat, geltend.fusionsstand_tag)
        as fusionsstand,
    -- The first Bekanntmachung reads spending from before or after the change of the Satzart, and takes what is given.
    if(
        geltend.verfahren = 'bekanntmachung' and not geltend.istwerte,
        coalesce(gemeldet.im_jahr[berichtsjahr], geltend.ausgaben),
        geltend.ausgaben
    ) as ausgaben,
    -- IX: a correction takes the prior year's master data from Satzart 110 too.
    if(geltend.satzart = 'sa110', 'sa110', 'sa100') as vorjahr_satzart,
    einstellungen.erstmeldung and geltend.vorjahr_meldung = 'KM' and list_has_any(
        nur_erstmeldung.lieferungen,
        list_transform([vorjahr_satzart, 'sa400', 'sa500', 'sa600'], lambda tabelle: tabelle || (berichtsjahr - 1))
    ) as erstmeldung_ersatzweise,
    if(erstmeldung_ersatzweise, 'EM', geltend.vorjahr_meldung) as vorjahr_meldung,
    list_has_any(einstellungen.laeufe, [geltend.lauf, 'ALL']) as gewaehlt
from geltend, {{ ref('regel') }} as regel, {{ ref('einstellungen') }} as einstellungen, nur_erstmeldung, gemeldet
union all by name
-- A forecast groups the latest insured, and the whole year that it learns from.
select
    unnest(['VS', 'VS_BASIS']) as lauf,
    'vorausschau' as verfahren,
    jahr,
    unnest([stand_satzart, 'sa100']) as satzart,
    unnest([standjahr, basisjahr]) as berichtsjahr,
    unnest([stand_meldung, basis_meldung]) as meldung,
    unnest([stand_zeitraum, 'GJ']) as zeitraum,
    'sa100' as vorjahr_satzart,
    unnest([if(folgejahr, null, diagnosen_meldung), davor_meldung]) as vorjahr_meldung,
    unnest([null, 'sa703']) as ausgaben,
    'tage' as zaehlung,
    'je_satz' as kreis,
    make_date(jahr + 1, 1, 1) as fusionsstand,
    unnest([1, 0]) as folge,
    true as gewaehlt
from {{ ref('vorausschau_plan') }}
where hindernis is null
