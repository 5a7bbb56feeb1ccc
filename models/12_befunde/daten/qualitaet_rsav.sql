-- § 2 Abs. 5, § 6, § 15, § 21, § 22 RSAV: findings in the optional inputs.
with laeufe as (select * from {{ ref('laeufe') }}),

ruhende as (
    {% for satzart, zeitraum in [('sa100', "'GJ'"), ('sa110', "'GJ'"), ('sa111', 'zeitraum')] %}
        select '{{ satzart }}' as satzart, berichtsjahr, meldung, {{ zeitraum }} as periode
        from {{ eingabe(satzart) }}
        where ruhend
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- § 2 Abs. 5
zu_ruhenden as (
    select
        bestaende.lauf,
        satzart as tabelle,
        'suspended claims (§ 2 Abs. 5 RSAV)' as grund,
        'left out of all groups' as folge,
        count(*) as anzahl,
        false as warnung
    from ruhende
    inner join {{ ref('bestaende_je_lauf') }} as bestaende using (satzart, berichtsjahr, meldung)
    where ruhende.periode = bestaende.zeitraum
    group by all
),

-- § 6
zu_verrechnungen as (
    select
        lauf, 'forderungen' as tabelle, 'parts that the month does not cover' as grund,
        'carried on to the next month' as folge, count(*) as anzahl, true as warnung
    from {{ ref('verrechnungen') }}
    where ungedeckt > 0
    group by lauf
    union all
    select
        verrechnungen.lauf, 'forderungen',
        format('claims that {} months do not settle ({})', forderungen.hoechstmonate, forderungen.quelle),
        'set off further', count(*), true
    from {{ ref('verrechnungen') }} as verrechnungen
    inner join {{ ref('offene_forderungen') }} as forderungen using (forderung)
    where verrechnungen.monat = forderungen.erster_monat + forderungen.hoechstmonate
    group by all
    union all
    select
        lauf, 'forderungen', 'parts in months that this run does not pay', 'due, but not set off',
        count(*), true
    from {{ ref('verrechnungen') }}
    where verrechnet is null
    group by lauf
),

-- § 270 Abs. 4 Satz 3 SGB V
korrigiert as (
    select distinct laeufe.lauf, kassen.kasse_id, vorsorge.pseudonym
    from {{ ref('laeufe_besetzung') }} as laeufe
    inner join {{ eingabe('vorsorge') }} as vorsorge on laeufe.berichtsjahr = vorsorge.berichtsjahr
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and vorsorge.betriebsnummer = kassen.gemeldet
    where laeufe.vorsorge_berichtigt and vorsorge.meldung = 'KM'
),

berichtigt as (
    select
        korrektur.lauf,
        kassen.betriebsnummer,
        sum(if(vorsorge.lauf = korrektur.lauf, 0, vorsorge.versicherte)) as vorher,
        sum(vorsorge.versicherte) - vorher as nachher
    from {{ ref('vorsorge_zuweisungen') }} as vorsorge
    inner join {{ ref('alle_laeufe') }} as korrektur on vorsorge.lauf in (korrektur.lauf, korrektur.grundlage)
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on korrektur.lauf = kassen.lauf and vorsorge.betriebsnummer = kassen.gemeldet
    where korrektur.verfahren = 'korrektur'
    group by korrektur.lauf, kassen.betriebsnummer
),

vergessen as (
    select laeufe.lauf, erste.betriebsnummer, count(distinct erste.pseudonym) as versicherte
    from {{ ref('laeufe_besetzung') }} as laeufe
    inner join {{ eingabe('vorsorge') }} as erste on laeufe.berichtsjahr = erste.berichtsjahr and erste.meldung = 'EM'
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and erste.betriebsnummer = kassen.gemeldet
    semi join korrigiert as irgendeine
        on laeufe.lauf = irgendeine.lauf and kassen.kasse_id = irgendeine.kasse_id
    left join korrigiert
        on
            laeufe.lauf = korrigiert.lauf and kassen.kasse_id = korrigiert.kasse_id
            and erste.pseudonym = korrigiert.pseudonym
    group by laeufe.lauf, erste.betriebsnummer
    having count(korrigiert.pseudonym) = 0
),

-- § 15 Abs. 1
zur_vorsorge as (
    select
        lauf, 'vorsorge' as tabelle, 'insured without a master record at the Kasse' as grund, 'no Pauschale' as folge,
        sum(versicherte) as anzahl, true as warnung
    from {{ ref('vorsorge_teilnahmen') }}
    where not mit_stammsatz
    group by lauf
    union all
    select
        laeufe.lauf, 'vorsorge', 'rows of a year without Pauschalen for Vorsorge (§ 27 Abs. 1 Nr. 3 RSAV)',
        'nothing is paid for them', count(*), true
    from laeufe, {{ eingabe('vorsorge') }}
    where laeufe.ist_ja and laeufe.zahlungen and not laeufe.mit_vorsorge
    group by laeufe.lauf
    union all
    select laeufe.lauf, 'vorsorge', 'rows of another Berichtsjahr or Meldung', 'not read by this run', count(*), false
    from laeufe
    inner join {{ eingabe('vorsorge') }} as vorsorge
        on laeufe.ist_ja and (laeufe.berichtsjahr, laeufe.meldung) != (vorsorge.berichtsjahr, vorsorge.meldung)
    anti join {{ ref('laeufe_besetzung') }} as korrektur
        on korrektur.vorsorge_berichtigt and (korrektur.berichtsjahr, 'KM') = (vorsorge.berichtsjahr, vorsorge.meldung)
    group by laeufe.lauf
    union all
    select
        lauf, 'vorsorge', format('the Korrekturmeldung of the Kasse {} has far fewer insured', betriebsnummer),
        'it replaces the whole Erstmeldung, so it must repeat what was right', vorher - nachher, true
    from berichtigt
    where nachher < 0.9 * vorher
    union all
    select
        lauf, 'vorsorge', format('the Korrekturmeldung has none of the insured of the Kasse {}', betriebsnummer),
        'it replaces the Erstmeldung of all merged Kassen, so their Pauschalen are taken back', versicherte, true
    from vergessen
),

-- § 15 Abs. 7
zu_dmp as (
    select
        lauf, 'dmp_einschreibungen' as tabelle,
        'insured whose dates give other DMP days than reported (§ 15 Abs. 7 RSAV)' as grund,
        'the reported days are paid; see dmp_tage' as folge, count(*) as anzahl, true as warnung
    from {{ ref('dmp_tage') }}
    where tage_dmp != coalesce(tage_dmp_gemeldet, 0)
    group by lauf
),

-- § 21
zur_diagnosekorrektur as (
    select
        lauf, 'beanstandete_diagnosen' as tabelle, 'Kassen corrected at given weights or Zuschläge' as grund,
        'an exclusion of HMG in them is not undone (§ 273 Abs. 6 SGB V)' as folge, count(*) as anzahl, true as warnung
    from {{ ref('diagnosekorrektur') }}
    inner join laeufe using (lauf)
    where not laeufe.regression
    group by lauf
    union all
    select
        laeufe.lauf, lieferungen.tabelle, 'contested reports beside a given besetzung',
        'not used, as there are no persons to group again', lieferungen.zeilen, true
    from laeufe, {{ ref('lieferungen') }} as lieferungen
    where
        laeufe.ist_ja and laeufe.besetzung_gegeben
        and lieferungen.tabelle in ('beanstandete_diagnosen', 'beanstandete_verordnungen', 'berichtigte_stammsaetze')
),

-- § 22
zum_einkommensausgleich as (
    select
        vorgaenger.lauf, 'km1' as tabelle,
        format('months of the Kasse {} before its merger, without members of its own', vorgaenger.betriebsnummer)
            as grund,
        'the Zusatzbeitragssatz of its successor applies (§ 22 RSAV); give its km1' as folge, count(*) as anzahl,
        true as warnung
    from {{ ref('mitgemeldete_kassen') }} as vorgaenger
    inner join laeufe using (lauf)
    inner join {{ ref('einkommensausgleich') }} as gezahlt
        on
            vorgaenger.lauf = gezahlt.lauf and vorgaenger.art = gezahlt.art and vorgaenger.monat = gezahlt.monat
            and vorgaenger.gemeldet_unter = gezahlt.kasse_im_monat
    anti join {{ eingabe('zusatzbeitraege') }} as eigene
        on
            laeufe.jahr = eigene.berichtsjahr and vorgaenger.betriebsnummer = eigene.betriebsnummer
            and vorgaenger.monat = eigene.monat and gezahlt.prozent = eigene.prozent
    where vorgaenger.schluesselmonat is null
    group by all
)

select * from zu_ruhenden
union all
select * from zu_verrechnungen
union all
select * from zur_vorsorge
union all
select * from zu_dmp
union all
select * from zur_diagnosekorrektur
union all
select * from zum_einkommensausgleich
