-- § 4, § 6, § 14 Abs. 1, § 15, § 20, § 21, § 22, § 23, § 26 RSAV: faults in the optional inputs. One row per fault; any
-- stops the build.
with regel as (select * from {{ ref('regel') }}),

laeufe as (select * from {{ ref('laeufe') }}),

vorhanden as (
    select tabelle as name from {{ ref('lieferungen') }}
    union all
    select name from {{ eingabe('rsav_werte') }}
),

zuordnung as (
    select *, 0 as von, 9999 as bis from {{ eingabe('kontenzuordnung') }}
    union all by name
    select * from {{ ref('konten') }}
),

positionen as (
    select unnest([
        'leistungsausgaben', 'krankengeld_44', 'krankengeld_45', 'nicht_morbiditaet', 'ausland', 'verwaltung',
        'satzung_ermessen'
    ]) as position
),

leistungen as (select * from {{ eingabe('vorsorge_leistungen') }}),

stufen as (select * from {{ eingabe('vorsorge_stufen') }}),

kassen as (
    {% for tabelle in ['forderungen', 'vorsorge', 'dmp_einschreibungen', 'dmp_dokumentationen', 'dmp_zugehoerigkeit',
        'stichproben', 'beanstandete_diagnosen', 'zusatzbeitraege', 'zulassungsantraege'] %}
        select distinct '{{ tabelle }}' as tabelle, betriebsnummer from {{ eingabe(tabelle) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select format('{} names the Kasse {}, which is not in the table kassen.', tabelle, betriebsnummer) as meldung
from kassen
anti join {{ ref('kassenliste') }} using (betriebsnummer)
union
select format('{} is given without {} (docs/rsav.md).', paare.gegeben, paare.noetig)
from (
    values
    ('kj1_konten', 'kontenzuordnung'), ('vorsorge', 'vorsorge_leistungen'), ('vorsorge', 'vorsorge_stufen'),
    ('dmp_einschreibungen', 'dmp_dokumentationen'), ('dmp_einschreibungen', 'dmp_zugehoerigkeit'),
    ('zusatzbeitraege', 'einnahmen_je_mitglied'), ('zulassung_personal_sachkosten', 'zulassungsantraege'),
    ('ausgleichsfaehige_ausgaben_vorjahr', 'versichertenjahre_vorjahr'),
    ('versichertenjahre_vorjahr', 'ausgleichsfaehige_ausgaben_vorjahr')
) as paare (gegeben, noetig)
semi join vorhanden on paare.gegeben = vorhanden.name
anti join vorhanden as auch on paare.noetig = auch.name
union
select format('kontenzuordnung maps no account of spending to {} for {}.', position, berichtsjahr)
from (select distinct konten.berichtsjahr from {{ eingabe('kj1_konten') }} as konten) as jahre
cross join positionen
anti join zuordnung
    on positionen.position = zuordnung.position and berichtsjahr between von and bis and not zuordnung.abzug
union
select format('kj1_konten: the account {} is too coarse, as its parts are mapped one by one.', konten.konto)
from {{ eingabe('kj1_konten') }} as konten
semi join zuordnung
    on
        starts_with(zuordnung.konto, konten.konto) and konten.konto != zuordnung.konto
        and konten.berichtsjahr between zuordnung.von and zuordnung.bis
union
select format('kj1 and kj1_konten both hold {} of the Kasse {}.', berichtsjahr, betriebsnummer)
from {{ eingabe('kj1') }}
semi join {{ eingabe('kj1_konten') }} using (berichtsjahr, betriebsnummer)
union
select format('kj1_konten holds the account {} and its parts, which would count twice.', summen.konto)
from {{ eingabe('kj1_konten') }} as summen
semi join {{ eingabe('kj1_konten') }} as teile
    on
        summen.berichtsjahr = teile.berichtsjahr and summen.betriebsnummer = teile.betriebsnummer
        and starts_with(teile.konto, summen.konto) and summen.konto != teile.konto
union
select format('vorsorge names the leistung {}, which is not in vorsorge_leistungen.', leistung)
from {{ eingabe('vorsorge') }}
anti join leistungen using (leistung)
union
select format('vorsorge_stufen has no row for the Stufe {}.', stufe) from leistungen anti join stufen using (stufe)
union
select format('vorsorge_stufen: the Pauschale of Stufe {} must be above 0 and above that of the Stufe before.', stufe)
from stufen
qualify pauschale <= coalesce(lag(pauschale) over (order by stufe), 0)
union
select format('The Pauschale of Stufe {} is above the limit of § 15 Abs. 3 RSAV for {}.', stufe, leistungen.leistung)
from leistungen
inner join stufen using (stufe)
inner join regel on stufen.pauschale > regel.vorsorge_hoechstanteil * leistungen.kosten
union
select format('vorsorge has no rows for Berichtsjahr {}, Meldung {}.', berichtsjahr, meldung)
from laeufe
semi join vorhanden on vorhanden.name = 'vorsorge'
anti join {{ eingabe('vorsorge') }} using (berichtsjahr, meldung)
where ist_ja and zahlungen
union
select format('beanstandete_diagnosen must be of Berichtsjahr {}, Meldung {}.', laeufe.jahr - 1, laeufe.vorjahr_meldung)
from laeufe
semi join {{ eingabe('beanstandete_diagnosen') }} as zeilen
    on (zeilen.berichtsjahr, zeilen.meldung) != (laeufe.jahr - 1, laeufe.vorjahr_meldung)
where laeufe.ist_ja
union
select format('dmp_einschreibungen has an enrolment at the Kasse {} without dmp_zugehoerigkeit.', betriebsnummer)
from {{ eingabe('dmp_einschreibungen') }}
anti join {{ eingabe('dmp_zugehoerigkeit') }} using (betriebsnummer, pseudonym)
union
select format('zulassungsantraege: {} names several Kassen.', antrag)
from {{ eingabe('zulassungsantraege') }}
group by antrag
having count(distinct betriebsnummer) > 1
{% for tabelle, schluessel, bedingung, text in [
    ('rsav_werte', 'name', 'wert <= 0', 'must be above 0'),
    ('forderungen', 'forderung', 'betrag <= 0 or betrag != auf_cent(betrag)', 'must be whole cents above 0'),
    ('forderungen', 'forderung', 'monate > verrechnung_hoechstmonate',
        'is spread over more months than § 6 Abs. 2 RSAV allows'),
    ('vorsorge_leistungen', 'leistung', 'kosten is null and stufe != 1',
        'has no kosten, so it belongs to Stufe 1 (§ 15 Abs. 2 RSAV)'),
    ('dmp_zugehoerigkeit', 'betriebsnummer', 'bis < von', 'has a period that ends before it begins'),
    ('dmp_dokumentationen', 'betriebsnummer', 'eingang < datum', 'has a document received before its date'),
    ('stichproben', 'betriebsnummer', 'faelle = 0 or fehlerhafte_faelle > faelle',
        'needs faelle above 0 and at least fehlerhafte_faelle'),
    ('stichproben', 'betriebsnummer',
        'zuweisung_stichprobe <= 0 or zuweisung_fehlerhaft not between 0 and zuweisung_stichprobe'
        ~ ' or zuweisung_stichprobe > zuweisung_grundgesamtheit',
        'needs 0 <= zuweisung_fehlerhaft <= zuweisung_stichprobe <= zuweisung_grundgesamtheit, and a sample above 0'),
    ('stichproben', 'betriebsnummer', 'zulaessige_quote < 0 or zulaessige_quote >= 1',
        'needs a zulaessige_quote from 0 to below 1'),
    ('stichproben', 'betriebsnummer', "pruefung = 'risikopool' and zulaessige_quote is not null",
        'has a quota for the Risikopool audit, which § 20 Abs. 5 RSAV does not allow'),
    ('zusatzbeitraege', 'betriebsnummer', 'prozent < 0 or prozent between 0.000001 and 0.099999 or prozent >= 100',
        'needs its rate in per cent, such as 1.3'),
    ('zulassungsantraege', 'antrag', 'least(stunden, personalkostensatz, sachkostenpauschale, auslagen) < 0',
        'has a negative figure'),
] %}
    union
    select format('{{ tabelle }}: {} {{ text }}.', {{ schluessel }})
    from {{ eingabe(tabelle) }}, regel
    where {{ bedingung }}
{% endfor %}
