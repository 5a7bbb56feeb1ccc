-- § 7 Abs. 3 RSAV: technique. The user's Merkmale of the Ausgleichsjahr in the order of the slices, so that the input
-- is read once. `person_id` is null for a pseudonym that the master data lack.
select personen.person_id, merkmale.merkmal, merkmale.auspraegung
from {{ eingabe('merkmale') }} as merkmale
semi join {{ ref('laeufe_merkmale') }} as laeufe on merkmale.berichtsjahr = laeufe.berichtsjahr
left join {{ ref('personen') }} as personen on merkmale.pseudonym = personen.pseudonym
order by personen.person_id
