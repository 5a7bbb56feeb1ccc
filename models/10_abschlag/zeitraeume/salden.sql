-- VB M.3, N.4.c, O.3.b, IX, § 18 Abs. 4 RSAV: whether a Lauf's balance can be struck, which needs its own amounts and
-- all that they replace.
select laeufe.lauf, laeufe.fusionsstand, bool_and(zeitraeume.berechnet) as vollstaendig
from {{ ref('laeufe_abschlag') }} as laeufe
inner join {{ ref('zeitraeume') }} as zeitraeume
    on laeufe.lauf = zeitraeume.abgeloest_durch or (laeufe.lauf = zeitraeume.lauf and zeitraeume.art = 'korrektur')
group by all
