-- VB Q.1, Q.4: the Läufe that need no spending per person, but read it to set it against the Zuweisungen. They do if
-- every Kasse that reports it also has its refunds.
select laeufe.lauf, umfang.tabelle, berichtsjahr, umfang.meldung, umfang.zeitraum
from {{ ref('laeufe') }} as laeufe
inner join {{ ref('lieferumfang') }} as umfang using (berichtsjahr)
left join {{ eingabe('sa701') }} as sa701 using (berichtsjahr, betriebsnummer)
left join {{ ref('kassenliste') }} as kassen using (betriebsnummer)
where
    ((laeufe.ist_ja and laeufe.zahlungen) or laeufe.verfahren = 'vorausschau')
    and laeufe.gruppierung and not (laeufe.vollerhebung or laeufe.risikopool)
    and umfang.tabelle = laeufe.ausgaben and (umfang.meldung = laeufe.ausgaben_meldung or not laeufe.ist_ja)
group by laeufe.lauf, umfang.tabelle, berichtsjahr, umfang.meldung, umfang.zeitraum
having bool_and(sa701.betriebsnummer is not null and kassen.betriebsnummer is not null)
qualify umfang.meldung = max(umfang.meldung) over (partition by laeufe.lauf)
