-- VB X: how each Lauf came about: stages skipped, rules overridden, illustrative input.
with laeufe as (select * from {{ ref('laeufe') }}),

regel as (select * from {{ ref('regel') }}),

gegebene_werte as (select * from {{ ref('gegebene_werte') }}),

geliefert as (
    select list(tabelle) as tabellen, list_has_any(tabellen, ['kj1', 'kj1_konten']) as mit_kj1
    from {{ ref('lieferungen') }}
),

-- Each step gives a note as its key in the seed `wortlaute`, and as `argumente` the texts that its wording takes.
-- What the Lauf rests on, other than real data and the built-in rules
grundlagen as (
    select lauf, 'illustrativ' as schluessel, [] as argumente
    from laeufe
    semi join {{ eingabe('herkunft') }} as herkunft on herkunft.wert = 'illustrativ'
    union all
    select distinct laeufe.lauf, 'eigene_regel', [regeln.tabelle, regeln.name, regeln.wert]
    from laeufe, {{ ref('eigene_regeln') }} as regeln
    qualify count(*) over (partition by laeufe.lauf, regeln.tabelle) <= 20
    union all
    select laeufe.lauf, 'eigene_regeln', [count(*)::text, regeln.tabelle]
    from laeufe, {{ ref('eigene_regeln') }} as regeln
    group by laeufe.lauf, regeln.tabelle
    having count(*) > 20
),

ungeprueft as (
    select art, min(geprueft_bis) as geprueft_bis, string_agg(name, ', ' order by name) as namen
    from {{ ref('ungepruefte_regeln') }}
    group by all
),

-- What the years from 2022 take for granted
jahr as (
    select
        lauf, 'ungeprueft_uebernommen' as schluessel,
        [min(ungeprueft.geprueft_bis)::text, jahr::text, string_agg(art || ' ' || namen, '; the ' order by art)]
            as argumente
    from laeufe, ungeprueft
    group by lauf, jahr
    union all
    select lauf, 'einnahmen_zufuehrung', [format('{:,}', regel.einnahmen_zufuehrung::bigint)]
    from laeufe, regel
    where regel.einnahmen_zufuehrung != 0 and (laeufe.zuschlaege or laeufe.verfahren = 'bekanntmachung')
    union all
    select lauf, 'volumen_erhoehung', [format('{:,}', regel.volumen_erhoehung::bigint)]
    from laeufe, regel
    where regel.volumen_erhoehung != 0 and laeufe.zuschlaege
    union all
    select lauf, 'verwaltung_bereinigung', [format('{:,}', regel.verwaltung_bereinigung::bigint)]
    from laeufe, regel
    where regel.verwaltung_bereinigung != 0 and (laeufe.zuschlaege or laeufe.verfahren = 'bekanntmachung')
),

-- What it computed and what it skipped, and the delivered tables that it has no use for
stufen as (
    select
        lauf,
        unnest([
            if(not gewaehlt and mit_besetzung, 'als_grundlage_berechnet', null),
            if(neu_berechnet, 'neu_berechnet', null),
            if(erstmeldung_ersatzweise and not besetzung_gegeben, 'erstmeldung', null),
            if(besetzung_gegeben, 'besetzung_gegeben', null),
            if(gewichte_gegeben, 'gewichte_gegeben', null),
            if(zuschlaege_gegeben and not nur_gruppen, 'zuschlaege_gegeben', null),
            if(risikopool_gegeben, 'risikopool_gegeben', null),
            if(ist_ja and not zahlungen and not nur_gruppen, 'nur_gruppiert', null),
            if(ohne_versicherte, 'ohne_versicherte', null),
            if(nur_gruppen, 'nur_gruppen', null),
            if(ist_ja and regression and 'hmg_basis' not in tabellen, 'ohne_hmg_ausschluss', null),
            if('kenngroessen' in tabellen and ist_ja and not zuschlaege_gegeben, 'ungenutzt_kenngroessen', null),
            if('blg_zuschlaege' in tabellen and ist_ja and regression, 'ungenutzt_blg_zuschlaege', null),
            if('gewichtungsfaktoren' in tabellen and zuschlaege_gegeben, 'ungenutzt_gewichtungsfaktoren', null),
            if('risikopool' in tabellen and zahlungen and not mit_risikopool, 'ungenutzt_risikopool', null)
        ]) as schluessel,
        [] as argumente
    from laeufe, geliefert
),

-- What the monthly procedure lacks
monate as (
    select salden.lauf, 'ohne_korrekturbetraege' as schluessel, [] as argumente
    from {{ ref('salden') }} as salden
    semi join laeufe on salden.lauf = laeufe.lauf and laeufe.ist_gb
    where not salden.vollstaendig
    union all
    select lauf, 'vormonat_angesetzt', ['km1', von::text] from {{ ref('zeitraeume') }}
    where art = 'korrektur' and berechnet and quellen = [von - 1]
    union all
    select lauf, 'vormonat_angesetzt', ['km7', von::text] from {{ ref('zeitraeume') }}
    where art = 'korrektur' and berechnet and quellen_dmp = [von - 1]
),

-- T: the positions that a Lauf with amounts per group lacks
fehlende_positionen as (
    select
        lauf,
        unnest([
            if(pauschalen.grundpauschale_je_tag is null, 'fehlende_position_grundpauschale', null),
            if(mit_kj1, 'fehlende_position_alle', 'fehlende_position_krankengeld'),
            if(regel.blg_faktor != 0 and not laeufe.mit_blg, 'fehlende_position_blg', null),
            if(regel.risikopool_quote != 0, 'fehlende_position_risikopool', null),
            if(mit_kj1, null, 'fehlende_position_verwaltung'),
            if(mit_kj1, null, 'fehlende_position_satzung_ermessen'),
            if(pauschalen.dmp_pauschale_je_tag is null, 'fehlende_position_dmp', null),
            if(mit_kj1, null, 'fehlende_position_mitglieder')
        ]) as schluessel,
        [] as argumente
    from laeufe
    left join {{ ref('pauschalen') }} as pauschalen using (lauf)
    cross join regel
    cross join geliefert
    where laeufe.nur_gruppen
),

-- § 18 Abs. 5 RSAV: what a correction takes anew
korrektur as (
    select
        laeufe.lauf,
        case
            when damals.risikopool_gegeben then 'risikopool_damals_gegeben'
            when laeufe.besetzung_gegeben then 'risikopool_ohne_versicherte'
            else 'risikopool_ohne_korrekturmeldung'
        end as schluessel,
        if(schluessel = 'risikopool_ohne_korrekturmeldung', [damals.ausgaben, damals.berichtsjahr::text], [])
            as argumente
    from laeufe
    inner join laeufe as damals on laeufe.grundlage = damals.lauf
    anti join {{ ref('korrekturmeldungen') }} as meldungen on laeufe.lauf = meldungen.lauf
    where laeufe.mit_risikopool and not laeufe.risikopool_gegeben
    union all
    select lauf, 'zuschlaege_der_korrektur', []
    from laeufe
    semi join {{ ref('gegebene_zuschlaege') }} using (lauf)
    where verfahren = 'korrektur'
),

-- Where the BAS sets a method that the texts do not state
eigene_methoden as (
    select distinct lauf, 'eigene_methode_schaetzung' as schluessel, [] as argumente from {{ ref('geschaetzte_tage') }}
    union all
    select lauf, 'eigene_methode_wlg', []
    from laeufe
    semi join {{ ref('gewichte_wlg') }} as gewichte on coalesce(laeufe.grundlage, laeufe.lauf) = gewichte.lauf
    union all
    select lauf, 'eigene_methode_emg', []
    from laeufe
    semi join {{ ref('gruppen') }} as gruppen on gruppen.art in ('emg', 'kemg')
    where vollerhebung and not krankengeld_regression
),

gezahlte_schritte as (
    select * from {{ ref('variantenschritte') }} semi join {{ ref('einstellungen') }} using (variante)
),

varianten as (
    select
        lauf, 'variante' as schluessel,
        [variante, string_agg(aktion || ' ' || wert, ', ' order by aktion, wert)] as argumente
    from laeufe, gezahlte_schritte
    group by lauf, variante
    union all
    select lauf, 'variante_mit_merkmal', [string_agg(distinct eigene.merkmal, ', ' order by eigene.merkmal)]
    from laeufe, gezahlte_schritte
    inner join {{ ref('auspraegungen') }} as eigene on eigene.merkmal in gezahlte_schritte.faktoren
    where aktion = 'mit' and eigene.merkmal not in {{ eingebaute_merkmale() }}
    group by lauf
    union all
    select lauf, 'ungenutzt_varianten', [] from laeufe, geliefert
    where 'varianten' in tabellen and gewaehlt and not exists (select 1 from {{ ref('laeufe_varianten') }})
),

controlling as (
    select
        lauf,
        unnest([
            if(not mit_summen, 'ohne_deckungsbeitraege', null),
            if(mit_summen and not mit_ausgaben, 'deckung_ohne_ausgaben', null)
        ]) as schluessel,
        [satzart] as argumente
    from {{ ref('laeufe_controlling') }}
    union all
    select lauf, 'jahr_unvollstaendig', [mittlere_tage::text] from {{ ref('versichertenzahlen') }}
    where unvollstaendig
    union all
    select lauf, 'ungenutzt_amtliche_tage', [] from laeufe, geliefert
    where 'amtliche_tage' in tabellen and ist_ja and not (zuschlaege_gegeben and gruppierung)
),

vorausschau as (
    select
        'VS' as lauf, 'vorausschau' as schluessel,
        [
            jahr::text, concat_ws(' ', stand_satzart, stand_zeitraum, standjahr), diagnosequartale::text,
            (jahr - 1)::text, basisjahr::text
        ] as argumente
    from {{ ref('vorausschau_plan') }}
    union all
    select distinct 'VS', 'fehlende_position_vorausschau', [position, braucht] from {{ ref('vorausschau_luecken') }}
    union all
    select 'VS', if(monatlich, 'preise_je_monat', 'preise_je_jahr'), [round(wert, 2)::decimal(18, 2)::text]
    from {{ ref('vorausschau_preise') }}
    where name = 'anpassung_je_mitglied' and wert is not null
    union all
    select distinct 'VS', 'ohne_ausgabentrend', [] from {{ ref('vorausschau_historie') }}
    where ausgabenveraenderung is null and coalesce(krankengeld, risikopool) is not null
),

berechnete_faktoren as (
    select lauf, name from {{ ref('korrekturfaktoren') }}
    union
    select lauf, name from {{ ref('sonstige_faktoren') }}
    except
    select lauf, name from gegebene_werte
),

-- What stands in for factors that are not given beside given Zuschläge
annahmen as (
    select laeufe.lauf, 'faktor_eins' as schluessel, [faktoren.name] as argumente
    from laeufe
    cross join (values ('zuweisungsfaktor_laokg'), ('zuweisungsfaktor_krankengeld')) as faktoren (name)
    anti join gegebene_werte on laeufe.lauf = gegebene_werte.lauf and faktoren.name = gegebene_werte.name
    where laeufe.ist_ja and laeufe.zuschlaege_gegeben and laeufe.zahlungen
    union all
    select laeufe.lauf, 'faktoren_aus_eingabe', []
    from laeufe
    semi join laeufe as damals on laeufe.grundlage = damals.lauf and damals.zuschlaege_gegeben
    semi join berechnete_faktoren on laeufe.lauf = berechnete_faktoren.lauf
    where laeufe.verfahren = 'korrektur'
),

-- The further calculations of the RSAV that gave no row
ohne_ergebnis as (
    {% for berechnung, modell, bedingung in [
        ('Verrechnung § 6', 'verrechnungen', 'true'),
        ('next threshold § 14', 'rsav_kenngroessen', "name = 'risikopool_schwellenwert_folgejahr'"),
        ('Vorsorge § 15', 'vorsorge_zuweisungen', 'true'),
        ('DMP days § 15', 'dmp_tage', 'true'),
        ('Hochrechnung § 20', 'stichprobenkorrektur', 'true'),
        ('Korrekturbetrag § 21', 'diagnosekorrektur', 'true'),
        ('Einkommensausgleich § 22', 'einkommensausgleich', 'true'),
        ('Innovationsfonds § 23', 'innovationsfonds', 'true'),
        ('fees § 26', 'zulassungsgebuehren', 'true'),
        ('Vorhaltekosten § 26', 'rsav_kenngroessen', "name = 'vorhaltekosten'"),
    ] %}
        select {{ loop.index }} as nummer, '{{ berechnung }}' as berechnung
        from {{ ref(modell) }}
        where {{ bedingung }}
        having count(*) = 0
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

ausgelassen as (
    select laeufe.lauf, 'ausgelassen' as schluessel, [string_agg(berechnung, ', ' order by nummer)] as argumente
    from laeufe, ohne_ergebnis
    where laeufe.ist_gb or (laeufe.ist_ja and laeufe.zahlungen)
    group by laeufe.lauf
),

hinweise as (
    select * from grundlagen
    union all
    select * from jahr
    union all
    select * from stufen
    union all
    select * from monate
    union all
    select * from fehlende_positionen
    union all
    select * from korrektur
    union all
    select * from eigene_methoden
    union all
    select * from varianten
    union all
    select * from controlling
    union all
    select * from vorausschau
    union all
    select * from annahmen
    union all
    select * from ausgelassen
)

select lauf, {{ im_wortlaut() }} as hinweis, schluessel, argumente
from hinweise
left join {{ ref('wortlaute') }} as wortlaute using (schluessel)
where schluessel is not null
