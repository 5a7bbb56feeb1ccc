-- § 7 Abs. 1 and 6 RSAV: what each Kasse's master data look like, and how they fit those of the prior year. A field is
-- measured only in the year in which the Lauf reads it.
with laeufe as (select lauf, gruppierung, kreis from {{ ref('laeufe') }}),

bestaende as (
    select
        bestaende.*, lieferung_id, lieferungen.tabelle, lieferungen.bezug, laeufe.gruppierung,
        rsa_fn.tage_im_zeitraum(berichtsjahr, zeitraum) as kalendertage,
        laeufe.gruppierung and regel.regionalgruppen = 1 and ist_vorjahr = (laeufe.kreis = 'vorjahr') as mit_kreis
    from {{ ref('bestaende_je_lauf') }} as bestaende
    inner join {{ ref('probe_lieferungen') }} as lieferungen using (berichtsjahr, meldung, zeitraum)
    inner join laeufe using (lauf)
    cross join {{ ref('regel') }} as regel
    where bestaende.satzart = lieferungen.tabelle
),

saetze as (
    select
        lauf, tabelle, bezug, ist_vorjahr, mit_diagnosen, mit_kreis, gruppierung, kalendertage, saetze.*, kreise.kreis,
        versichertentage as tage
    from bestaende
    inner join {{ ref('probe_stammsaetze') }} as saetze using (lieferung_id)
    left join {{ ref('kreise') }} as kreise on left(ags, 5) = kreise.kreis
),

je_kasse as (
    select
        lauf, tabelle, bezug, betriebsnummer, unnest([
            rsa_fn.messwert('tage_je_satz', sum(tage) / kalendertage, count(*)),
            rsa_fn.anteil('alle_tage', tage = kalendertage),
            rsa_fn.messwert('saetze_wiederholt', count(*) - count(distinct pseudonym), count(*)),
            rsa_fn.anteil('ruhend', ruhend),
            rsa_fn.anteil('alter', least(greatest(lebensalter, 0), 150)),
            rsa_fn.anteil('alter_unmoeglich', lebensalter not between 0 and 115),
            rsa_fn.anteil('neugeborene', lebensalter = 0),
            rsa_fn.messwert('haeufigstes_alter', list_max(map_values(histogram(lebensalter))), count(*)),
            rsa_fn.anteil('frauen', geschlecht = 1),
            rsa_fn.anteil('ohne_geschlecht', geschlecht > 2)
        ] || if(mit_kreis, [
            rsa_fn.anteil('ohne_kreis', kreis is null),
            rsa_fn.messwert('haeufigster_kreis', list_max(map_values(histogram(kreis))), count(*))
        ], []) || if(mit_diagnosen, [
            {% for spalte in ['ausland', 'kostenerstattung_13', 'kostenerstattung_53', 'erwerbsminderung'] %}
                rsa_fn.messwert('tage_{{ spalte }}', sum(tage_{{ spalte }}), sum(tage)),
            {% endfor %}
            rsa_fn.anteil('blutreinigung', blutreinigung)
        ], []) || if(not ist_vorjahr, [
            rsa_fn.messwert('tage_krankengeld', sum(tage_krankengeld), sum(tage)),
            rsa_fn.anteil('anspruch_ausser_alter', if(lebensalter between 15 and 74, null, tage_krankengeld > 0)),
            rsa_fn.messwert('tage_dmp', sum(if(gruppierung, tage_dmp, null)), sum(tage)),
            rsa_fn.anteil('zu_viele_tage', greatest(tage_krankengeld, tage_dmp) > tage),
            rsa_fn.anteil('verstorben', verstorben),
            rsa_fn.anteil('ohne_letzten_tag', not letzter_tag),
            rsa_fn.anteil('tage_nach_dem_ende', if(letzter_tag and not verstorben, null, tage >= kalendertage - 1))
        ], []), recursive := true)
    from saetze
    group by lauf, tabelle, bezug, betriebsnummer, kalendertage, mit_kreis, mit_diagnosen, ist_vorjahr
),

-- Each person of either year, where the other year should have them too
zum_vorjahr as (
    select
        dieses.lauf, dieses.tabelle, dieses.bezug, hier.betriebsnummer, unnest(if(dieses.ist_vorjahr, [
            rsa_fn.anteil('ohne_folgejahr', if(hier.bleibt, dort.pseudonym is null, null)),
            rsa_fn.anteil('nach_dem_tod', if(hier.verstorben, dort.pseudonym is not null, null))
        ], [
            rsa_fn.anteil('ohne_vorjahr', dort.pseudonym is null),
            rsa_fn.anteil('anderes_geburtsjahr', hier.lebensalter != dort.lebensalter + 1),
            rsa_fn.anteil('anderes_geschlecht', hier.geschlecht != dort.geschlecht),
            rsa_fn.anteil('anderer_kreis', hier.kreis != dort.kreis),
            rsa_fn.anteil('andere_kasse', kasse.betriebsnummer != damals.betriebsnummer)
        ]), recursive := true)
    from bestaende as dieses
    inner join bestaende as anderes on dieses.lauf = anderes.lauf
    inner join {{ ref('probe_versicherte') }} as hier on dieses.lieferung_id = hier.stamm_id
    left join {{ ref('probe_versicherte') }} as dort
        on anderes.lieferung_id = dort.stamm_id and hier.pseudonym = dort.pseudonym
    left join {{ ref('kassen_je_lauf') }} as kasse on (dieses.lauf, hier.betriebsnummer) = (kasse.lauf, kasse.gemeldet)
    left join {{ ref('kassen_je_lauf') }} as damals
        on (dieses.lauf, dort.betriebsnummer) = (damals.lauf, damals.gemeldet)
    where dieses.gruppierung and dieses.ist_vorjahr != anderes.ist_vorjahr
    group by dieses.lauf, dieses.tabelle, dieses.bezug, hier.betriebsnummer, dieses.ist_vorjahr
)

select * from je_kasse
union all
select * from zum_vorjahr
union all
-- One Kasse may well have none of some things, but not several together.
select lauf, tabelle, bezug, null, pruefung || '_aller', sum(zaehler), sum(nenner) from je_kasse
group by lauf, tabelle, bezug, pruefung
having count(*) > 1
union all
select
    lauf, 'kreis_rgg', bezug, null,
    unnest(rsa_fn.anteil('kreis_fehlt', kreis is null and regexp_matches(ags, '^(0[1-9]|1[0-6])\d{3}')))
from saetze
where mit_kreis
group by lauf, bezug
