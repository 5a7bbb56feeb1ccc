-- § 18 Abs. 3 Satz 2 RSAV, VB S.2: the numbers that stand for one and the same Kasse in the Jahresausgleich.
select distinct eine.gemeldet as betriebsnummer, andere.gemeldet as auch_als
from {{ ref('kassen_je_lauf') }} as eine
inner join {{ ref('kassen_je_lauf') }} as andere using (lauf, kasse_id)
semi join {{ ref('laeufe') }} as laeufe on eine.lauf = laeufe.lauf and laeufe.ist_ja
