-- § 19 Abs. 1 Satz 2 RSAV: the figures behind the exclusion, with the Zuschlag and the volume of the calculation that
-- excludes nothing.
select
    steigerung.*,
    zuschlaege.zu_abschlag as zuschlag_vor_ausschluss,
    rsa_fn.auf_cent(steigerung.tage * zuschlaege.zu_abschlag) as zuweisungsvolumen
from {{ ref('hmg_steigerung') }} as steigerung
inner join {{ ref('zuschlaege_je_rechnung') }} as zuschlaege
    on steigerung.lauf = zuschlaege.lauf and steigerung.hmg = zuschlaege.risikogruppe
where zuschlaege.rechnung = 'alle_hmg'
