-- § 7 Abs. 1 and 6 RSAV: what each Kasse's master data look like, and how they fit those of the prior year. A field is
-- measured only in the year in which the Lauf reads it.
with laeufe as (select * from {{ ref('laeufe') }}),

bestaende as (
    select
        bestaende.*,
        laeufe.gruppierung,
        rsa_fn.tage_im_zeitraum(bestaende.berichtsjahr, bestaende.zeitraum) as kalendertage,
        laeufe.gruppierung and regel.regionalgruppen = 1 and bestaende.ist_vorjahr = (laeufe.kreis = 'vorjahr')
            as mit_kreis
    from {{ ref('bestaende_je_lauf') }} as bestaende
    inner join laeufe on bestaende.lauf = laeufe.lauf
    cross join {{ ref('regel') }} as regel
),

summen as (
    select
        bestand_id,
        betriebsnummer,
        count(*) as saetze,
        count(*) - count(distinct pseudonym) as wiederholt,
        count_if(ruhend) as ruhend,
        sum(versichertentage) as tage,
        sum(least(greatest(berichtsjahr - geburtsjahr, 0), 150)) as lebensalter,
        count_if(berichtsjahr - geburtsjahr not between 0 and 115) as alter_unmoeglich,
        count_if(geschlecht = 1) as frauen,
        count_if(geschlecht > 2) as ohne_geschlecht,
        count_if(kreise.kreis is null) as ohne_kreis,
        count_if(kreise.kreis is null and regexp_matches(ags, '^(0[1-9]|1[0-6])\d{3}')) as kreis_fehlt,
        sum(tage_krankengeld) as krankengeld,
        sum(tage_dmp) as dmp,
        count_if(greatest(tage_krankengeld, tage_dmp) > versichertentage) as zu_viele_tage,
        sum(tage_ausland) as ausland,
        sum(tage_kostenerstattung_13) as kostenerstattung_13,
        sum(tage_kostenerstattung_53) as kostenerstattung_53,
        sum(tage_erwerbsminderung) as erwerbsminderung,
        count_if(blutreinigung) as blutreinigung,
        count_if(verstorben) as verstorben,
        count_if(not letzter_tag) as ohne_letzten_tag
    from {{ ref('probe_stammsaetze') }}
    left join {{ ref('kreise') }} as kreise on left(ags, 5) = kreise.kreis
    group by all
),

je_kasse as (
    select
        lauf, satzart, berichtsjahr, meldung, betriebsnummer,
        unnest([
            rsa_fn.messwert('tage_je_satz', tage / kalendertage, saetze),
            rsa_fn.messwert('saetze_wiederholt', wiederholt, saetze),
            rsa_fn.messwert('ruhend', ruhend, saetze),
            rsa_fn.messwert('alter', lebensalter, saetze),
            rsa_fn.messwert('alter_unmoeglich', alter_unmoeglich, saetze),
            rsa_fn.messwert('frauen', frauen, saetze),
            rsa_fn.messwert('ohne_geschlecht', ohne_geschlecht, saetze)
        ] || if(mit_kreis, [rsa_fn.messwert('ohne_kreis', ohne_kreis, saetze)], []) || if(
            ist_vorjahr,
            if(mit_diagnosen, [
                rsa_fn.messwert('tage_ausland', ausland, tage),
                rsa_fn.messwert('tage_kostenerstattung_13', kostenerstattung_13, tage),
                rsa_fn.messwert('tage_kostenerstattung_53', kostenerstattung_53, tage),
                rsa_fn.messwert('tage_erwerbsminderung', erwerbsminderung, tage),
                rsa_fn.messwert('blutreinigung', blutreinigung, saetze)
            ], []),
            [
                rsa_fn.messwert('tage_krankengeld', krankengeld, tage),
                rsa_fn.messwert('tage_dmp', if(gruppierung, dmp, null), tage),
                rsa_fn.messwert('zu_viele_tage', zu_viele_tage, saetze),
                rsa_fn.messwert('verstorben', verstorben, saetze),
                rsa_fn.messwert('ohne_letzten_tag', ohne_letzten_tag, saetze)
            ]
        ), recursive := true)
    from bestaende
    inner join summen using (bestand_id)
),

-- One Kasse may well have none of these, but not several together.
selten as (
    select
        lauf, satzart, berichtsjahr, meldung,
        unnest([
            rsa_fn.messwert('tage_ausland_aller', sum(ausland), sum(tage)),
            rsa_fn.messwert('tage_kostenerstattung_13_aller', sum(kostenerstattung_13), sum(tage)),
            rsa_fn.messwert('tage_kostenerstattung_53_aller', sum(kostenerstattung_53), sum(tage)),
            rsa_fn.messwert('blutreinigung_aller', sum(blutreinigung), sum(saetze))
        ], recursive := true)
    from bestaende
    inner join summen using (bestand_id)
    where mit_diagnosen
    group by lauf, satzart, berichtsjahr, meldung
    having count(*) > 1
),

kreise as (
    select
        lauf, 'kreis_rgg' as satzart, berichtsjahr, meldung,
        unnest(rsa_fn.messwert('kreis_fehlt', sum(kreis_fehlt), sum(saetze)))
    from bestaende
    inner join summen using (bestand_id)
    where mit_kreis
    group by lauf, berichtsjahr, meldung
),

zum_vorjahr as (
    select
        laeufe.lauf, laeufe.satzart, laeufe.berichtsjahr, laeufe.meldung, jetzt.betriebsnummer,
        unnest([
            rsa_fn.messwert('ohne_vorjahr', count(*) - count(vorjahr.pseudonym), count(*)),
            rsa_fn.messwert(
                'anderes_geburtsjahr', count_if(jetzt.geburtsjahr != vorjahr.geburtsjahr), count(vorjahr.pseudonym)
            ),
            rsa_fn.messwert(
                'anderes_geschlecht', count_if(jetzt.geschlecht != vorjahr.geschlecht), count(vorjahr.pseudonym)
            ),
            rsa_fn.messwert(
                'anderer_kreis', count_if(jetzt.kreis != nullif(vorjahr.kreis, '')), count(vorjahr.pseudonym)
            ),
            rsa_fn.messwert(
                'andere_kasse', count_if(kasse.betriebsnummer != damals.betriebsnummer), count(vorjahr.pseudonym)
            )
        ], recursive := true)
    from laeufe
    inner join {{ ref('probe_versicherte') }} as jetzt on laeufe.bestand_id = jetzt.bestand_id
    left join {{ ref('probe_versicherte') }} as vorjahr
        on laeufe.vorjahr_id = vorjahr.bestand_id and jetzt.pseudonym = vorjahr.pseudonym
    left join {{ ref('kassen_je_lauf') }} as kasse on laeufe.lauf = kasse.lauf and jetzt.betriebsnummer = kasse.gemeldet
    left join {{ ref('kassen_je_lauf') }} as damals
        on laeufe.lauf = damals.lauf and vorjahr.betriebsnummer = damals.gemeldet
    where laeufe.gruppierung and laeufe.vorjahr_meldung is not null
    group by laeufe.lauf, laeufe.satzart, laeufe.berichtsjahr, laeufe.meldung, jetzt.betriebsnummer
)

select * exclude (satzart, berichtsjahr, meldung), satzart as tabelle, berichtsjahr || ' ' || meldung as bezug
from (
    select * from je_kasse
    union all by name
    select * from selten
    union all by name
    select * from kreise
    union all by name
    select * from zum_vorjahr
) as messwerte
