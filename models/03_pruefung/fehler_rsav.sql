-- § 6, § 14 Abs. 1, § 15, § 20, § 22, § 23, § 26 RSAV: faults in the optional inputs.
with regel as (select * from {{ ref('regel') }}),

laeufe as (select * from {{ ref('laeufe') }}),

werte as (select * from {{ eingabe('rsav_werte') }}),

vorhanden as (
    select tabelle as name from {{ ref('lieferungen') }}
    union all
    select name from werte
),

leistungen as (select * from {{ eingabe('vorsorge_leistungen') }}),

stufen as (select * from {{ eingabe('vorsorge_stufen') }}),

-- § 15 Abs. 1-3
zur_vorsorge as (
    select
        rsa_fn.falscher_wert(
            'vorsorge', 'leistung', leistung,
            format('vorsorge names the leistung {}, which is not in vorsorge_leistungen.', leistung),
            ['vorsorge_leistungen']
        ) as fehler
    from (select distinct vorsorge.leistung from {{ eingabe('vorsorge') }} as vorsorge) as genannt
    anti join leistungen using (leistung)
    union
    select
        rsa_fn.falscher_wert(
            'vorsorge_leistungen', 'stufe', stufe, format('vorsorge_stufen has no row for the Stufe {}.', stufe),
            ['vorsorge_stufen']
        )
    from leistungen
    anti join stufen using (stufe)
    union
    select
        rsa_fn.falsche_zeile(
            'vorsorge_stufen', 'pauschale', struct_pack(stufe),
            format('the Pauschale of Stufe {} must be above 0 and above that of the Stufe before.', stufe)
        )
    from stufen
    qualify pauschale <= coalesce(lag(pauschale) over (order by stufe), 0)
    union
    select
        rsa_fn.falsche_zeile(
            'vorsorge_stufen', 'pauschale', struct_pack(stufe),
            format('the Pauschale of Stufe {} is above the limit of § 15 Abs. 3 RSAV for {}.', stufe, leistung)
        )
    from leistungen
    inner join stufen using (stufe)
    inner join regel on stufen.pauschale > regel.vorsorge_hoechstanteil * leistungen.kosten
    union
    select
        rsa_fn.luecke(
            'vorsorge', format('vorsorge has no rows for Berichtsjahr {}, Meldung {}.', berichtsjahr, meldung)
        )
    from laeufe
    semi join vorhanden on vorhanden.name = 'vorsorge'
    anti join {{ eingabe('vorsorge') }} using (berichtsjahr, meldung)
    where mit_vorsorge
),

-- § 15 Abs. 7
zu_dmp as (
    select
        rsa_fn.falsche_zeile(
            'dmp_einschreibungen', 'pseudonym', struct_pack(betriebsnummer, pseudonym),
            format('an enrolment at the Kasse {} has no row in dmp_zugehoerigkeit.', betriebsnummer),
            ['dmp_zugehoerigkeit', 'dmp_zugehoerigkeit.pseudonym', 'dmp_einschreibungen.pseudonym']
            || ['fusionen.nachfolger', 'fusionen.datum']
        ) as fehler
    from {{ eingabe('dmp_einschreibungen') }}
    semi join {{ ref('vereinigte_kassen') }} using (betriebsnummer)
    anti join {{ unter_jeder_nummer(eingabe('dmp_zugehoerigkeit')) }} as zeiten using (betriebsnummer, pseudonym)
),

-- § 22
zum_einkommensausgleich as (
    select
        rsa_fn.fehlende_zeile(
            'zusatzbeitraege', monate.jahr, monate.monat, monate.kasse_im_monat,
            ['fusionen.nachfolger', 'fusionen.datum']
        ) as fehler
    from {{ ref('einkommensausgleich_mitglieder') }} as monate
    anti join {{ eingabe('zusatzbeitraege') }} as saetze
        on
            monate.jahr = saetze.berichtsjahr and monate.monat = saetze.monat
            and monate.kasse_im_monat = saetze.betriebsnummer
),

-- § 14 Abs. 1, § 22, § 23, § 26 Abs. 2: one input needs another.
fehlende_werte as (
    select
        rsa_fn.luecke(
            'rsav_werte', format('{} is given without {} (docs/rsav.md).', paare.gegeben, paare.noetig)
        ) as fehler
    from (
        values
        ('zusatzbeitraege', 'einnahmen_je_mitglied'), ('zulassung_personal_sachkosten', 'zulassungsantraege'),
        ('ausgleichsfaehige_ausgaben_vorjahr', 'versichertenjahre_vorjahr'),
        ('versichertenjahre_vorjahr', 'ausgleichsfaehige_ausgaben_vorjahr'),
        ('risikopool_schwellenwert_vorjahr', 'ausgleichsfaehige_ausgaben_vorjahr')
    ) as paare (gegeben, noetig)
    semi join vorhanden on paare.gegeben = vorhanden.name
    anti join vorhanden as auch on paare.noetig = auch.name
    union
    select
        rsa_fn.luecke(
            'rsav_werte', 'beside given zuschlaege, the Innovationsfonds needs versichertentage_gkv in rsav_werte.'
        )
    from laeufe
    semi join werte on werte.name = 'innovationsfonds'
    anti join werte as auch on auch.name = 'versichertentage_gkv'
    where laeufe.zahlungen and laeufe.zuschlaege_gegeben
),

-- § 26
zu_gebuehren as (
    select
        rsa_fn.falsche_zeile(
            'zulassungsantraege', 'betriebsnummer', struct_pack(antrag), format('{} names several Kassen.', antrag)
        ) as fehler
    from {{ eingabe('zulassungsantraege') }}
    group by antrag
    having count(distinct betriebsnummer) > 1
    union
    select
        rsa_fn.falsche_zeile(
            'rsav_werte', 'wert', struct_pack(werte.name),
            'the fees of zulassungsantraege exceed zulassung_personal_sachkosten.'
        )
    from {{ ref('gebuehren_je_antrag') }} as gebuehren
    inner join werte on werte.name = 'zulassung_personal_sachkosten'
    group by gebuehren.lauf, werte.name, werte.wert
    having sum(gebuehren.gebuehr) > werte.wert
),

-- Faults that show in one row. Each line gives the table, the column, what names the row, the fault and the message.
falsche_werte as (
    {% for tabelle, spalte, name, bedingung, text in [
        ('rsav_werte', 'wert', 'name', 'wert <= 0', 'must be above 0'),
        ('forderungen', 'betrag', 'forderung', 'betrag <= 0 or betrag != rsa_fn.auf_cent(betrag)',
            'must be whole cents above 0'),
        ('forderungen', 'monate', 'forderung', 'not nach_273 and monate > verrechnung_hoechstmonate',
            'is spread over more months than § 6 Abs. 2 RSAV allows (rule verrechnung_hoechstmonate)'),
        ('forderungen', 'monate', 'forderung', 'nach_273 and monate > verrechnung_hoechstmonate_273',
            'is spread over more months than § 273 Abs. 6 SGB V allows (rule verrechnung_hoechstmonate_273)'),
        ('forderungen', 'nach_273', 'forderung',
            'nach_273 and verrechnung_hoechstmonate_273 + verrechnung_zuschlag_273 is null',
            'is marked nach_273, but the year lacks the rules verrechnung_hoechstmonate_273 and _zuschlag_273'),
        ('forderungen', 'forderung', 'forderung', "forderung similar to 'Reservenabgabe \\d{8}'",
            'has a name that is kept for the levy on the reserves'),
        ('finanzreserven', 'monatsausgabe', 'betriebsnummer', 'monatsausgabe <= 0', 'needs a monatsausgabe above 0'),
        ('finanzreserven', 'bescheid_monat', 'betriebsnummer', 'bescheid_monat = 12',
            'has its Bescheid in December, which leaves no month to set the levy off in'),
        ('auslandsrechnungen', 'betrag', 'wohnstaat', 'betrag < 0', 'has a negative sum of invoices'),
        ('vorsorge_leistungen', 'kosten', 'leistung', 'kosten is null and stufe != 1',
            'has no kosten, so it belongs to Stufe 1 (§ 15 Abs. 2 RSAV)'),
        ('dmp_zugehoerigkeit', 'bis', 'betriebsnummer', 'bis < von', 'has a period that ends before it begins'),
        ('dmp_dokumentationen', 'eingang', 'betriebsnummer', 'eingang < datum',
            'has a document received before its date'),
        ('stichproben', 'faelle', 'betriebsnummer', 'faelle = 0', 'needs faelle above 0'),
        ('stichproben', 'fehlerhafte_faelle', 'betriebsnummer', 'fehlerhafte_faelle > faelle',
            'has more fehlerhafte_faelle than faelle'),
        ('stichproben', 'zuweisung_stichprobe', 'betriebsnummer',
            'zuweisung_stichprobe <= 0 or zuweisung_fehlerhaft not between 0 and zuweisung_stichprobe'
            ~ ' or zuweisung_stichprobe > zuweisung_grundgesamtheit',
            'needs 0 <= zuweisung_fehlerhaft <= zuweisung_stichprobe <= zuweisung_grundgesamtheit,'
            ~ ' and a sample above 0'),
        ('stichproben', 'zulaessige_quote', 'betriebsnummer', 'zulaessige_quote < 0 or zulaessige_quote >= 1',
            'needs a zulaessige_quote from 0 to below 1'),
        ('stichproben', 'zulaessige_quote', 'betriebsnummer',
            "pruefung = 'risikopool' and zulaessige_quote is not null",
            'has a quota for the Risikopool audit, which § 20 Abs. 5 RSAV does not allow'),
        ('stichproben', 'pruefung', 'betriebsnummer', "pruefung = 'risikopool' and risikopool_quote = 0",
            'has a Risikopool audit, but the year has no Risikopool (§ 27 Abs. 2 RSAV)'),
        ('zusatzbeitraege', 'prozent', 'betriebsnummer',
            'prozent < 0 or prozent between 0.000001 and 0.099999 or prozent >= 100',
            'needs its rate in per cent, such as 1.3'),
        ('zulassungsantraege', 'stunden', 'antrag', 'stunden < 0', 'has a negative figure'),
        ('zulassungsantraege', 'personalkostensatz', 'antrag', 'personalkostensatz < 0', 'has a negative figure'),
        ('zulassungsantraege', 'sachkostenpauschale', 'antrag', 'sachkostenpauschale < 0', 'has a negative figure'),
        ('zulassungsantraege', 'auslagen', 'antrag', 'auslagen < 0', 'has a negative figure'),
    ] %}
        select
            rsa_fn.falsche_zeile(
                '{{ tabelle }}', '{{ spalte }}', zeile, format('{} {{ text }}.', zeile.{{ name }}),
                if({{ spalte }} is null, ['{{ tabelle }}.{{ spalte }}'], [])
            ) as fehler
        from {{ eingabe(tabelle) }} as zeile, regel
        where {{ bedingung }}
        {{ 'union' if not loop.last }}
    {% endfor %}
)

select fehler from zur_vorsorge
union
select fehler from zu_dmp
union
select fehler from zum_einkommensausgleich
union
select fehler from fehlende_werte
union
select fehler from zu_gebuehren
union
select fehler from falsche_werte
