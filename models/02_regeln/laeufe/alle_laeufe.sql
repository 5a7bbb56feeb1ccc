-- VB X: every Lauf of the Ausgleichsjahr, whether this run computes it or not.
with geltend as ({{ geltende_regeln('regeln_laeufe', 'lauf') }})

select
    geltend.* exclude (versatz, fusionsstand_versatz, fusionsstand_monat, fusionsstand_tag),
    regel.jahr,
    (regel.jahr + geltend.versatz)::smallint as berichtsjahr,
    make_date(regel.jahr + geltend.fusionsstand_versatz, geltend.fusionsstand_monat, geltend.fusionsstand_tag)
        as fusionsstand,
    -- IX: a correction takes the prior year's master data from Satzart 110 too.
    if(geltend.satzart = 'sa110', 'sa110', 'sa100') as vorjahr_satzart,
    list_has_any(einstellungen.laeufe, [geltend.lauf, 'ALL']) as gewaehlt
from geltend, {{ ref('regel') }} as regel, {{ ref('einstellungen') }} as einstellungen
