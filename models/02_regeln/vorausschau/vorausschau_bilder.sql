-- VB F.0, S.1: the two pictures that a forecast compares: the insured as they are known now, and as they were at the
-- same point before the year that it learns from. For the running year those are the two Läufe themselves. For the next
-- year they are grouped by the claims of their own year, as far as those are in.
with bilder as (
    select
        laeufe.*,
        laeufe.lauf = 'VS' as jetzt,
        plan.folgejahr,
        plan.diagnosequartale,
        plan.stand_zeitraum,
        if(jetzt, plan.jahr, plan.basisjahr) as zieljahr,
        -- A year before the one learnt from
        plan.folgejahr and not jetzt as aus_vorjahr,
        ({{ erster_angeschnittener_lauf() }} + jetzt::integer)::tinyint as nummer
    from {{ ref('laeufe') }} as laeufe, {{ ref('vorausschau_plan') }} as plan
    where laeufe.verfahren = 'vorausschau'
)

select
    lauf,
    jetzt,
    folgejahr,
    zieljahr,
    if(folgejahr, nummer, lauf_id) as lauf_id,
    if(folgejahr, 2 * nummer, bestand_id)::tinyint as bestand_id,
    satzart,
    (bilder.berichtsjahr - aus_vorjahr::integer)::smallint as berichtsjahr,
    if(aus_vorjahr, vorjahr_meldung, meldung) as meldung,
    zeitraum,
    diagnosequartale as bis_quartal,
    -- The day of the year up to which the insured are known
    rsa_fn.tage_im_zeitraum(bilder.berichtsjahr - aus_vorjahr::integer, stand_zeitraum) as stichtag
from bilder
