-- VB S.1.e, T.1.c, § 14 RSAV: what a forecast takes from a Kasse's own figures of the year that it learns from.
-- `teuerung` brings that year's spending to the level of the forecast year. A figure whose input is lacking is empty.
with plan as (select * from {{ ref('vorausschau_plan') }}),

kassen as (
    select * from {{ ref('kassen_je_lauf') }}
    where lauf = 'VS'
),

tage as (
    select kassen.betriebsnummer, berichtsjahr, sum(umfang.tage) as tage
    from {{ ref('lieferumfang') }} as umfang
    inner join kassen on umfang.betriebsnummer = kassen.gemeldet
    inner join plan
        on (berichtsjahr, umfang.meldung) in ((basisjahr, basis_meldung), (basisjahr - 1, davor_meldung))
    where umfang.tabelle = 'sa100'
    group by all
),

-- § 269 Abs. 2 SGB V: the Krankengeld of § 45 SGB V is paid in full.
jahresrechnung as (
    select
        kassen.betriebsnummer, berichtsjahr, sum(leistungsausgaben) as leistungsausgaben,
        sum(krankengeld_44 + krankengeld_45) as krankengeld,
        sum(if(regel.krankengeld_45_voll = 1, krankengeld_45, 0)) as krankengeld_voll
    from {{ ref('jahresrechnung') }} as kj1
    inner join kassen on kj1.betriebsnummer = kassen.gemeldet
    cross join {{ ref('regel') }} as regel
    group by all
),

eigene as (
    select
        betriebsnummer,
        max(krankengeld) filter (berichtsjahr = basisjahr) as krankengeld,
        max(krankengeld_voll) filter (berichtsjahr = basisjahr) as krankengeld_voll,
        max(leistungsausgaben / tage) filter (berichtsjahr = basisjahr)
        / nullif(max(leistungsausgaben / tage) filter (berichtsjahr < basisjahr), 0) - 1 as anstieg
    from tage
    left join jahresrechnung using (betriebsnummer, berichtsjahr)
    cross join plan
    group by all
),

mitglieder as (
    select kassen.betriebsnummer, sum(sa821.mitglieder) / 12 as mitglieder
    from {{ eingabe('sa821') }} as sa821
    inner join kassen on sa821.betriebsnummer = kassen.gemeldet
    semi join plan on sa821.berichtsjahr = plan.basisjahr
    group by all
    having count(distinct sa821.monat) = 12
),

annahmen as (
    select
        max(wert) filter (name = 'ausgabenveraenderung') as ausgaben,
        max(wert) filter (name = 'preisveraenderung') as preise
    from {{ ref('geltende_annahmen') }}
),

teuerung as (
    select
        eigene.* exclude (anstieg),
        coalesce(annahmen.ausgaben::double, eigene.anstieg) as ausgabenveraenderung,
        coalesce(pow(1 + ausgabenveraenderung, plan.jahr - plan.basisjahr), 1 + annahmen.preise) as teuerung
    from eigene, annahmen, plan
),

schwellenwerte as (
    select von, bis, wert, true as eigene from {{ eingabe('regeln') }}
    where name = 'risikopool_schwellenwert' and not entfaellt
    union all
    select von, bis, wert, false from {{ ref('regeln') }}
    where name = 'risikopool_schwellenwert'
),

naechster as (
    select wert, least(greatest(plan.basisjahr, von), bis) as gilt_fuer
    from schwellenwerte, plan
    qualify row_number() over (order by abs(gilt_fuer - plan.basisjahr) asc, eigene desc, gilt_fuer asc) = 1
),

-- § 14 Abs. 1 RSAV: the threshold follows the spending, so the Risikopool keeps its share. If the earlier year's
-- threshold is not known, it follows from the nearest that is.
schwellen as (
    select
        teuerung.*,
        naechster.wert * pow(1 + coalesce(ausgabenveraenderung, 0), plan.basisjahr - gilt_fuer) as schwellenwert,
        regel.risikopool_quote
    from teuerung, naechster, plan, {{ ref('regel') }} as regel
),

ausgaben as (
    select kassen.betriebsnummer, person_id, sum(laokg) as laokg
    from {{ ref('ausgaben') }} as ausgaben
    semi join {{ ref('vorausschau_laeufe') }} using (lauf_id)
    inner join kassen on ausgaben.kasse_id = kassen.kasse_id and kassen.gemeldet = kassen.betriebsnummer
    group by all
),

-- § 14 Abs. 2 RSAV
faelle as (
    select
        betriebsnummer,
        rsa_fn.risikopoolbetrag(laokg, schwellenwert::decimal(18, 2), risikopool_quote) as betrag
    from ausgaben
    inner join schwellen using (betriebsnummer)
),

berechnet as (
    select
        betriebsnummer, sum(betrag)::double as betrag, count_if(faelle.betrag > 0) as anzahl,
        sum(round(faelle.betrag::double ^ 2)::hugeint) as quadrate
    from faelle
    group by all
),

gegeben as (
    select kassen.betriebsnummer, sum(pool.betrag)::double as betrag
    from {{ eingabe('risikopool') }} as pool
    inner join kassen on pool.betriebsnummer = kassen.gemeldet
    where coalesce(pool.lauf, 'JA') = 'JA'
    group by all
)

select
    schwellen.* exclude (risikopool_quote),
    mitglieder.mitglieder,
    coalesce(gegeben.betrag, berechnet.betrag) as risikopool,
    if(gegeben.betrag is null, coalesce(berechnet.anzahl, 0), 0) as risikopool_faelle,
    -- Without its cases, a Risikopool is taken to consist of cases as large as the threshold.
    coalesce(berechnet.quadrate::double, gegeben.betrag * schwellenwert, 0) * teuerung ^ 2 as risikopool_varianz
from schwellen
left join mitglieder using (betriebsnummer)
left join berechnet using (betriebsnummer)
left join gegeben using (betriebsnummer)
