-- VB X: the deliveries of master data that the run reads.
with gelesen as (
    select
        * exclude (lauf, lauf_id, mit_diagnosen),
        arg_min(lauf, lauf_id) as lauf,
        bool_or(mit_diagnosen) as mit_diagnosen
    from {{ ref('bestaende_je_lauf') }}
    group by all
),

-- § 21 RSAV: both years of the Jahresausgleich once more, to be grouped without the contested reports
bestaende as (
    select * from gelesen
    union all
    select
        gelesen.* replace (
            if(gelesen.ist_vorjahr, {{ bereinigtes_vorjahr() }}, {{ bereinigter_bestand() }})::tinyint as bestand_id
        )
    from gelesen
    inner join {{ ref('laeufe') }} as laeufe on gelesen.bestand_id in (laeufe.bestand_id, laeufe.vorjahr_id)
    semi join {{ ref('beanstandete_versicherte') }} as beanstandet on laeufe.lauf = beanstandet.lauf
    union all by name
    -- The years whose claims a forecast reads up to a quarter
    select
        lauf, bestand_id, satzart, berichtsjahr, meldung, zeitraum, true as ist_vorjahr, true as mit_diagnosen,
        bis_quartal
    from {{ ref('vorausschau_bilder') }}
    where folgejahr
)

-- The thresholds for persons ride along as whole numbers, which saves a join and a cast per person.
select
    bestaende.*,
    rsa_fn.lieferung(bestaende.berichtsjahr, bestaende.meldung) as lieferung,
    rsa_fn.tage_im_zeitraum(bestaende.berichtsjahr, bestaende.zeitraum) as kalendertage,
    ceil(regel.ausland_mindesttage)::integer as ausland_mindesttage,
    ceil(regel.keg_mindesttage)::integer as keg_mindesttage,
    ceil(regel.emg_mindesttage)::integer as emg_mindesttage,
    ceil(regel.m2q_mindesttage)::integer as m2q_mindesttage,
    ceil(regel.kind_unter)::smallint as kind_unter
from bestaende, {{ ref('regel') }} as regel
