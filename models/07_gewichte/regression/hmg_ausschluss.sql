-- § 19 Abs. 5 RSAV: the excluded HMG.
select lauf, hmg from {{ ref('hmg_steigerung') }}
-- A variant that is settled may do without the exclusion.
semi join {{ ref('modellvarianten') }} as varianten on varianten.gezahlt and varianten.mit_ausschluss
where ausgeschlossen
