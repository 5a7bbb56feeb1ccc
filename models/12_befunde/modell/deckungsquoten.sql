-- VB R.1.b, T.1: expected over actual spending. By Kasse it is the Zuweisungen for spending, with Krankengeld and
-- Risikopool, over KJ1 less the DMP-Pauschale for Leistungen. By anything else it is the regression's prediction over
-- the spending that it explains.
with zellen as (
    select
        laeufe.lauf,
        zellen.*,
        unnest(['agg', 'anzahl_hmg', 'land', 'verstorben', 'ausgabenklasse', 'zuweisungsklasse']) as merkmal,
        unnest([
            gruppen.risikogruppe,
            if(zellen.anzahl_hmg >= 10, '10+', zellen.anzahl_hmg::text),
            coalesce(lpad(zellen.land::text, 2, '0'), 'unbekannt'),
            zellen.verstorben::integer::text,
            zellen.ausgabenklasse::text,
            zellen.zuweisungsklasse::text
        ]) as auspraegung
    from {{ ref('guete_zellen') }} as zellen
    inner join {{ ref('laeufe') }} as laeufe on zellen.lauf_id = laeufe.lauf_id
    inner join {{ ref('gruppen') }} as gruppen on zellen.agg_id = gruppen.gruppe_id
),

zuweisungen as (
    select lauf, betriebsnummer, sum(betrag) as betrag from {{ ref('leistungsausgaben') }}
    group by all
),

-- VB R.1.b
je_merkmal as (
    select
        lauf,
        merkmal,
        auspraegung,
        sum(versicherte)::bigint as versicherte,
        sum(versichertentage)::bigint as versichertentage,
        rsa_fn.auf_cent(sum(ausgaben)) as ausgaben,
        rsa_fn.auf_cent(sum(vorhersage)) as deckung
    from zellen
    group by all
),

-- VB T.1
je_kasse as (
    select
        lauf,
        'kasse' as merkmal,
        betriebsnummer as auspraegung,
        tage.tage as versichertentage,
        rsa_fn.auf_cent(werte.leistungsausgaben - tage.tage_dmp * pauschalen.dmp_leistung_je_tag) as ausgaben,
        rsa_fn.auf_cent(zuweisungen.betrag + coalesce(zugang.betrag_gruppen, 0)) as deckung
    from zuweisungen
    inner join {{ ref('kassenwerte') }} as werte using (lauf, betriebsnummer)
    inner join {{ ref('kassentage') }} as tage using (lauf, betriebsnummer)
    inner join {{ ref('pauschalen') }} as pauschalen using (lauf)
    inner join {{ ref('laeufe') }} as laeufe using (lauf)
    left join {{ ref('zugangsschaetzung') }} as zugang using (lauf, betriebsnummer)
    where laeufe.regression or laeufe.ist_ja
),

-- Without a regression, the persons' Zuweisungen and the estimate for joiners take the place of its prediction.
ohne_regression as (
    select
        lauf, merkmal, auspraegung, sum(versicherte)::bigint as versicherte,
        sum(versichertentage)::bigint as versichertentage, rsa_fn.auf_cent(sum(konten.ausgaben)) as ausgaben,
        rsa_fn.auf_cent(sum(zuweisung + zugangsschaetzung)) as deckung
    from {{ ref('deckungsbeitraege') }} as konten
    inner join {{ ref('laeufe') }} as laeufe using (lauf)
    where not laeufe.regression and konten.ausgaben is not null and merkmal not in ('gesamt', 'hmg')
    group by all
),

-- In a run with variants or own Merkmale, the further Merkmale of the model that is paid
weitere as (
    select lauf, merkmal, auspraegung, versicherte, versichertentage, ausgaben, deckung
    from {{ ref('varianten_deckung') }} as deckungen
    semi join {{ ref('modellvarianten') }} as varianten on deckungen.variante = varianten.variante and varianten.gezahlt
    anti join je_merkmal using (merkmal)
    where stichprobe = 'schaetzung'
),

summen as (
    select * from je_merkmal
    union all by name
    select * from weitere
    union all by name
    select * from ohne_regression
    union all by name
    select * from je_kasse
)

select *, (deckung / nullif(ausgaben, 0))::decimal(18, 6) as deckungsquote from summen
