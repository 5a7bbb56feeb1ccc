-- VB T, Q.4: Zuweisungen against spending, by each Merkmal and by HMG. Under the Merkmal `gesamt`, `personen` has all
-- persons' accounts and `kasse` the rest of the Bescheid and of KJ1.
with personen as (
    select
        lauf, kassen.betriebsnummer, merkmal, auspraegung,
        sum(versicherte)::bigint as versicherte,
        sum(versichertentage)::bigint as versichertentage,
        rsa_fn.auf_cent(sum(zuweisung)) as zuweisung,
        rsa_fn.auf_cent(sum(ausgaben)) as ausgaben,
        rsa_fn.auf_cent(sum(zugangsschaetzung)) as zugangsschaetzung
    from {{ ref('deckungszellen') }}
    inner join {{ ref('kassen') }} as kassen using (lauf, kasse_id)
    group by all
),

alle_personen as (
    select * from personen
    where merkmal = 'gesamt'
),

bescheide as (
    select lauf, betriebsnummer, sum(zuweisung) as zuweisung, sum(ausgaben) as ausgaben
    from {{ ref('deckung_je_bereich') }}
    group by all
),

kassen as (
    select
        lauf, betriebsnummer, 'gesamt' as merkmal, 'kasse' as auspraegung,
        rsa_fn.auf_cent(bescheide.zuweisung - coalesce(alle_personen.zuweisung, 0)) as zuweisung,
        rsa_fn.auf_cent(if(laeufe.mit_ausgaben, bescheide.ausgaben - coalesce(alle_personen.ausgaben, 0), null))
            as ausgaben,
        rsa_fn.auf_cent(coalesce(schaetzung.betrag - alle_personen.zugangsschaetzung, 0)) as zugangsschaetzung
    from bescheide
    inner join {{ ref('laeufe_controlling') }} as laeufe using (lauf)
    left join alle_personen using (lauf, betriebsnummer)
    left join {{ ref('zugangsschaetzung') }} as schaetzung using (lauf, betriebsnummer)
    where laeufe.mit_summen
),

zeilen as (
    select * from personen
    union all by name
    select * from kassen
)

select
    * exclude (zugangsschaetzung),
    rsa_fn.auf_cent(zuweisung - ausgaben) as deckungsbeitrag,
    zugangsschaetzung,
    rsa_fn.auf_cent(deckungsbeitrag + zugangsschaetzung) as deckungsbeitrag_geschaetzt
from zeilen
