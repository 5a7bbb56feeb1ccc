-- VB F.2-F.5, L, M.3, T.1-T.6, X: every amount as a sum of items `menge` * `satz` * `faktor` / `teiler`, from the
-- figures that the run stored. One row per table, Lauf, Kasse, month (0: none), position and item, unoccupied groups
-- included. No amount is taken from here: the reader sets each sum against the stored amount and shows what is left.
-- Sums are cast, since DuckDB would drop decimals to fit those of 38 digits into one column.
with gewaehlt as (
    select
        tage.*,
        laeufe.* exclude (lauf),
        coalesce(laeufe.grundlage, laeufe.lauf) as ursprung,
        if(laeufe.zaehlung = 'koepfe', 'heads', 'days') as einheit,
        if(laeufe.zaehlung = 'koepfe', '_je_monat', '_je_tag') as je
    from kassentage as tage
    inner join laeufe on tage.lauf = laeufe.lauf
    where tage.lauf = coalesce($lauf, tage.lauf) and tage.betriebsnummer = coalesce($kasse, tage.betriebsnummer)
),

werte as (select lauf, map(list(name), list(wert)) as wert from kenngroessen group by all),

gruppenposten as (
    select
        kasse.lauf, kasse.betriebsnummer, kasse.ist_gb, kasse.einheit, gruppen.risikogruppe,
        if(gruppen.art in ('kagg', 'kemg'), 'krankengeld', gruppen.art) as position,
        coalesce(mengen.menge, 0) as menge,
        if(kasse.zaehlung = 'koepfe', zuschlaege.zu_abschlag_je_monat, zuschlaege.zu_abschlag_je_tag) as satz
    from gewaehlt as kasse
    inner join zuschlaege on kasse.lauf = zuschlaege.lauf
    inner join gruppen on zuschlaege.risikogruppe = gruppen.risikogruppe and gruppen.art != 'dmp'
    left join mengen
        on
            kasse.lauf = mengen.lauf and kasse.betriebsnummer = mengen.betriebsnummer
            and gruppen.risikogruppe = mengen.risikogruppe
),

leistungen as (select lauf, betriebsnummer, sum(betrag)::decimal(30, 12) as betrag from leistungsausgaben group by all),

pool as (
    select
        kasse.lauf, kasse.betriebsnummer,
        sum(faelle.laokg::decimal(30, 12) - regel.risikopool_schwellenwert)::decimal(30, 12) as darueber
    from gewaehlt as kasse
    cross join regel
    inner join laeufe as damals on kasse.ursprung = damals.lauf
    inner join kassen_je_lauf as heute on kasse.lauf = heute.lauf and kasse.betriebsnummer = heute.betriebsnummer
    inner join kassen on damals.lauf = kassen.lauf and heute.gemeldet = kassen.betriebsnummer
    inner join risikopool_faelle as faelle on damals.lauf_id = faelle.lauf_id and kassen.kasse_id = faelle.kasse_id
    where kasse.zahlungen
    group by all
),

-- Each item is (position, posten, menge, einheit, satz, faktor, quelle).
jahresausgleich as (
    select
        kasse.lauf, kasse.betriebsnummer,
        unnest([
            ('grundpauschale', 'Grundpauschale', kasse.tage, 'days', pauschalen.grundpauschale_je_tag, 1, 'VB T.1.a'),
            (
                'krankengeld', 'own Krankengeld, shared', (kj1.krankengeld - kj1.krankengeld_voll)::decimal(30, 12), 'EUR',
                regel.krankengeld_ist_anteil, 1, 'VB T.1.c'
            ),
            (
                'krankengeld', 'own Krankengeld, in full', kj1.krankengeld_voll::decimal(30, 12), 'EUR', 1, 1,
                '§ 269 Abs. 2 SGB V'
            ),
            (
                'risikopool', 'spending above the threshold', pool.darueber, 'EUR', regel.risikopool_quote, 1,
                '§ 14 Abs. 2 RSAV'
            ),
            (
                'risikopool', 'given amount', if(damals.risikopool_gegeben, risikopool.betrag, null), 'EUR', 1, 1,
                '§ 14 Abs. 3 RSAV'
            ),
            ('bas_korrektur_laokg', 'given amount', kj1.bas_korrektur_laokg::decimal(30, 12), 'EUR', 1, 1, 'VB T.1.a'),
            (
                'bas_korrektur_krankengeld', 'given amount', kj1.bas_korrektur_krankengeld::decimal(30, 12), 'EUR', 1,
                1, 'VB T.1.c'
            ),
            (
                'verwaltung', 'Verwaltung per day', kasse.tage, 'days',
                saetze.wert[if(kj1.knappschaft, 'verwaltung_je_tag_knappschaft', 'verwaltung_je_tag')],
                coalesce(eigene.wert['zuweisungsfaktor_verwaltung_je_tag'], 1), 'VB T.2'
            ),
            (
                'verwaltung', 'Zuweisungen for spending', if(kj1.knappschaft, null, leistungen.betrag), 'EUR',
                saetze.wert['verwaltung_je_euro'], coalesce(eigene.wert['zuweisungsfaktor_verwaltung_je_euro'], 1),
                'VB T.2'
            ),
            (
                'satzung_ermessen', 'Satzungs- und Ermessensleistungen', kasse.tage, 'days',
                saetze.wert['satzung_ermessen_je_tag'], coalesce(eigene.wert['zuweisungsfaktor_satzung_ermessen'], 1),
                'VB T.3'
            ),
            ('dmp', 'DMP', kasse.tage_dmp, 'days', pauschalen.dmp_pauschale_je_tag, 1, 'VB T.4'),
            ('mitglieder', 'members', kj1.mitglieder, 'members', saetze.wert['anpassung_je_mitglied'], 1, 'VB T.5')
        ]::struct(
            position text, posten text, menge decimal(30, 12), einheit text, satz decimal(28, 12),
            faktor decimal(28, 12), quelle text
        )[], recursive := true)
    from gewaehlt as kasse
    cross join regel
    inner join laeufe as damals on kasse.ursprung = damals.lauf
    inner join pauschalen on kasse.lauf = pauschalen.lauf
    inner join werte as saetze on kasse.ursprung = saetze.lauf
    inner join werte as eigene on kasse.lauf = eigene.lauf
    inner join kassenwerte as kj1 on kasse.lauf = kj1.lauf and kasse.betriebsnummer = kj1.betriebsnummer
    inner join leistungen on kasse.lauf = leistungen.lauf and kasse.betriebsnummer = leistungen.betriebsnummer
    left join pool on kasse.lauf = pool.lauf and kasse.betriebsnummer = pool.betriebsnummer
    left join risikopool on kasse.lauf = risikopool.lauf and kasse.betriebsnummer = risikopool.betriebsnummer
    union all
    select
        lauf, betriebsnummer, position, risikogruppe, menge, einheit, satz,
        if(position = 'krankengeld', 1 - regel.krankengeld_ist_anteil, 1),
        case position when 'krankengeld' then 'VB T.1.c' when 'blg' then 'VB T.6.f' else 'VB T.1.a' end
    from gruppenposten, regel
    where not ist_gb
    union all
    select
        lauf, betriebsnummer, 'korrekturfaktor_' || bereich, 'Zuweisungen before the Korrekturfaktor',
        sum(betrag)::decimal(30, 12), 'EUR', faktor - 1, 1, 'VB T.1.b, T.1.d, IX'
    from leistungsausgaben_vorlaeufig
    inner join korrekturfaktoren using (lauf, bereich)
    group by lauf, betriebsnummer, bereich, faktor
    union all
    select
        lauf, betriebsnummer, 'verwaltung_kuerzung', 'Zuweisungen for Verwaltung: ' || teil, betrag, 'EUR',
        -regel.verwaltung_kuerzung, coalesce(faktor, 1), '§ 270 Abs. 3 SGB V'
    from sonstige_vorlaeufig
    inner join kassen using (lauf, betriebsnummer)
    left join sonstige_faktoren using (lauf, teil)
    cross join regel
    where teil like 'verwaltung%' and kassen.kuerzung_verwaltung
    union all
    select
        lauf, betriebsnummer, 'vorsorge', 'Stufe ' || stufe, versicherte, 'heads', pauschale::decimal(28, 12), 1,
        '§ 15 Abs. 1 RSAV'
    from vorsorge_zuweisungen
),

bescheid as (
    select lauf, betriebsnummer, position, risikogruppe as posten, menge, einheit, satz, faktor
    from gruppenposten
    inner join angleichung_gruppen using (lauf, position)
    union all
    select lauf, betriebsnummer, 'grundpauschale', 'Grundpauschale', menge, einheit, wert['grundpauschale' || je], 1
    from gewaehlt
    inner join werte using (lauf)
    where ist_gb
    union all
    select
        lauf, betriebsnummer, position, 'Angleichung of the Grundpauschale, ' || position,
        sum(gruppenposten.menge)::bigint, gewaehlt.einheit, any_value(wert['grundpauschale' || je]), faktor - 1
    from gruppenposten
    inner join gewaehlt using (lauf, betriebsnummer)
    inner join angleichung_gruppen using (lauf, position)
    inner join werte using (lauf)
    where position in ('agg', 'ausagg')
    group by lauf, betriebsnummer, position, gewaehlt.einheit, faktor
),

saetze as (
    select
        lauf, betriebsnummer, 'risikoadjustierte_grundpauschale' as position, position as posten,
        betrag::decimal(30, 12) as menge, 'EUR' as einheit, 1 as satz, 1 as faktor, gewaehlt.menge as teiler
    from bescheidpositionen
    inner join gewaehlt using (lauf, betriebsnummer)
    union all by name
    select
        lauf, betriebsnummer,
        unnest([
            'grundzuweisung_verwaltung', 'grundzuweisung_verwaltung', 'grundzuweisung_satzung_ermessen',
            'grundzuweisung_dmp', 'veraenderung_je_mitglied'
        ]) as position,
        unnest([
            'verwaltung' || je, 'risikoadjustierte Grundpauschale', 'satzung_ermessen' || je, 'dmp_pauschale' || je,
            'anpassung_je_mitglied'
        ]) as posten,
        unnest([1, risikoadjustierte_grundpauschale, 1, 1, 1]) as menge,
        unnest(['', 'EUR', '', '', '']) as einheit,
        unnest([
            wert['verwaltung' || je], wert['verwaltung_je_euro'], wert['satzung_ermessen' || je],
            wert['dmp_pauschale' || je], wert['anpassung_je_mitglied']
        ]) as satz,
        unnest([
            wert['angleichungsfaktor_verwaltung'], wert['angleichungsfaktor_verwaltung'],
            wert['angleichungsfaktor_satzung_ermessen'], 1, 1
        ]) as faktor,
        1 as teiler
    from grundlagenbescheide
    inner join gewaehlt using (lauf, betriebsnummer)
    inner join werte using (lauf)
),

zeitraumposten as (
    select
        zeitraum_id, lauf, art, von, bis, betriebsnummer,
        unnest(['leistungsausgaben', 'verwaltung', 'satzung_ermessen', 'dmp', 'mitglieder']) as position,
        unnest([versicherte, versicherte, versicherte, dmp_versicherte, mitglieder]) as menge,
        unnest([
            risikoadjustierte_grundpauschale, grundzuweisung_verwaltung, grundzuweisung_satzung_ermessen,
            grundzuweisung_dmp, veraenderung_je_mitglied
        ]) as satz,
        case when position = 'mitglieder' then 'members' when nach_tagen then 'days' else 'heads' end as einheit
    from zeitraum_mengen
),

-- A balance adds amounts that were each rounded to cents: the Lauf's own, less those that it replaces.
saldo as (
    select lauf as saldiert, 1 as vorzeichen, * from zeitraum_betraege where art = 'korrektur'
    union all
    select abgeloest_durch, -1, * from zeitraum_betraege
),

alle as (
    select 'zuweisungen' as tabelle, * from jahresausgleich
    union all by name
    select 'bescheidpositionen' as tabelle, *, 'VB F.2, H.2' as quelle from bescheid
    union all by name
    select 'grundlagenbescheide' as tabelle, *, 'VB F.2-F.5, H.2-H.5' as quelle from saetze
    union all by name
    select
        'monatszuweisungen' as tabelle, zeitraumposten.lauf, betriebsnummer, von as monat, position,
        'rate of the Grundlagenbescheid' as posten, menge, einheit, satz, coalesce(faktoren.faktor, 1) as faktor,
        'VB L.1-L.6' as quelle
    from zeitraumposten
    left join anpassungsfaktoren as faktoren using (zeitraum_id, position)
    where art = 'abschlag'
    union all by name
    select
        'korrekturbetraege' as tabelle, saldo.saldiert as lauf, stand.betriebsnummer, saldo.position,
        format('{} {}, months {:02d}-{:02d}, Kasse {}', saldo.lauf, saldo.art, saldo.von, saldo.bis, stand.gemeldet)
            as posten,
        coalesce(eigene.menge, saldo.betrag) as menge,
        coalesce(eigene.einheit, 'EUR') as einheit,
        saldo.vorzeichen * coalesce(eigene.satz, 1) as satz,
        coalesce(faktoren.faktor, 1) as faktor,
        true as auf_cent,
        'VB M.3, N.4, O.3, IX' as quelle
    from saldo
    inner join salden on saldo.saldiert = salden.lauf
    inner join fusionsstaende as stand
        on salden.fusionsstand = stand.fusionsstand and saldo.betriebsnummer = stand.gemeldet
    left join zeitraumposten as eigene
        on
            saldo.zeitraum_id = eigene.zeitraum_id and saldo.betriebsnummer = eigene.betriebsnummer
            and saldo.position = eigene.position
    left join anpassungsfaktoren as faktoren
        on saldo.zeitraum_id = faktoren.zeitraum_id and saldo.position = faktoren.position
)

select
    tabelle, lauf, betriebsnummer, coalesce(monat, 0) as monat, position, posten, menge, einheit, satz, faktor,
    coalesce(teiler, 1) as teiler, auf_cent is true as auf_cent, quelle
from alle
where
    lauf = coalesce($lauf, lauf) and betriebsnummer = coalesce($kasse, betriebsnummer)
    and menge is not null and satz is not null
order by all
