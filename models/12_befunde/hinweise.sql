-- VB X: how each Lauf came about: stages skipped, rules overridden, illustrative input.
with laeufe as (select * from {{ ref('laeufe') }}),

gegebene_werte as (select * from {{ ref('gegebene_werte') }}),

geliefert as (select list(tabelle) as tabellen from {{ ref('lieferungen') }}),

-- What the Lauf rests on, other than real data and the built-in rules
grundlagen as (
    select lauf, 'ILLUSTRATIVE: the data and the classification are synthetic, not the official Anlagen.' as hinweis
    from laeufe
    semi join {{ eingabe('herkunft') }} as herkunft on herkunft.wert = 'illustrativ'
    union all
    select distinct
        laeufe.lauf,
        if(
            count(*) over je_tabelle > 20,
            format('Own rules: {} rows of {}, which run.json lists.', count(*) over je_tabelle, regeln.tabelle),
            format('Own rule: {} {} = {}.', regeln.tabelle, regeln.name, regeln.wert)
        )
    from laeufe, {{ ref('eigene_regeln') }} as regeln
    window je_tabelle as (partition by laeufe.lauf, regeln.tabelle)
),

ungeprueft as (
    select art, min(geprueft_bis) as geprueft_bis, string_agg(name, ', ' order by name) as namen
    from {{ ref('ungepruefte_regeln') }}
    group by all
),

-- What the years from 2022 take for granted
jahr as (
    select
        laeufe.lauf,
        format(
            'Carried over from {} unchecked, as the Festlegungen and the Verfahrensbestimmung for {} are not '
            || 'available: the formulas of both; {}.',
            min(ungeprueft.geprueft_bis), laeufe.jahr,
            string_agg('the ' || ungeprueft.art || ' ' || ungeprueft.namen, '; ' order by ungeprueft.art)
        ) as hinweis
    from laeufe, ungeprueft
    group by laeufe.lauf, laeufe.jahr
    union all
    select
        lauf,
        unnest([
            format(
                'einnahmen_gesundheitsfonds is taken to contain the {:,} EUR of § 271 Abs. 4 SGB V. None is added.',
                nullif(regel.einnahmen_zufuehrung, 0)::bigint
            ),
            format(
                '{:,} EUR are added to the volume of the Jahresausgleich (§ 271 Abs. 4 SGB V). If parameter contains '
                || 'them already, set the rule volumen_erhoehung to 0.',
                if(laeufe.zuschlaege, nullif(regel.volumen_erhoehung, 0), null)::bigint
            ),
            format(
                '{:,} EUR are taken from the volume and from Verwaltung (§ 271 Abs. 8 SGB V). If your figures are net '
                || 'of them already, set the rule verwaltung_bereinigung to 0.',
                nullif(regel.verwaltung_bereinigung, 0)::bigint
            )
        ])
    from laeufe, {{ ref('regel') }} as regel
    where laeufe.zuschlaege or laeufe.verfahren = 'bekanntmachung'
    union all
    select lauf, 'The correction is computed anew, as a Jahresausgleich is (rule korrektur_neuberechnung).'
    from laeufe
    where neu_berechnet
),

-- What it computed and what it skipped
stufen as (
    select
        lauf,
        unnest([
            if(not gewaehlt and mit_besetzung, 'Computed because another Lauf builds on it.', null),
            if(besetzung_gegeben, 'Grouping skipped: besetzung is given.', null),
            if(gewichte_gegeben, 'Regression and exclusion of HMG skipped: gewichtungsfaktoren are given.', null),
            if(
                zuschlaege_gegeben and not nur_gruppen,
                'Regression, Zuschläge and key figures skipped: zuschlaege and kenngroessen are given.',
                null
            ),
            if(risikopool_gegeben, 'Risikopool not computed: its amounts are given.', null),
            if(
                ist_ja and not zahlungen and not nur_gruppen,
                'Grouping only: the input has no spending, weights or Zuschläge.',
                null
            ),
            if(ohne_versicherte, 'The input has no insured. The result serves to score people.', null),
            if(
                nur_gruppen,
                'Amounts per group only, in zuweisungen_je_gruppe: zuweisungen is empty, as positions are left out.',
                null
            ),
            if(
                ist_ja and regression and 'hmg_basis' not in tabellen,
                'No HMG excluded (§ 19 RSAV): hmg_basis is not given.',
                null
            )
        ]) as hinweis
    from laeufe, geliefert
    union all
    select salden.lauf, 'No Korrekturbeträge: the run lacks earlier Läufe or months of km1 or km7.'
    from {{ ref('salden') }} as salden
    semi join laeufe on salden.lauf = laeufe.lauf and laeufe.ist_gb
    where not salden.vollstaendig
    union all
    select
        lauf,
        unnest([
            format('{} lacks the month {}, so the month before stands for it (VB M.1, N.1).', statistik.tabelle, von)
            for statistik in [{ 'tabelle': 'km1', 'monate': quellen }, { 'tabelle': 'km7', 'monate': quellen_dmp }]
            if statistik.monate = [von - 1]
        ])
    from {{ ref('zeitraeume') }}
    where art = 'korrektur' and berechnet
),

-- T: the positions that a Lauf with amounts per group lacks, and what each would need
fehlende_positionen as (
    select
        lauf,
        'Left out: ' || unnest([
            if(
                pauschalen.grundpauschale_je_tag is null,
                'grundpauschale, which needs grundpauschale_je_tag in kenngroessen. The AGG are relative to it',
                null
            ),
            'krankengeld, beyond the KAGG, which needs kj1',
            if(regel.blg_faktor != 0 and not laeufe.mit_blg, 'blg, which needs blg_zuschlaege', null),
            if(regel.risikopool_quote != 0, 'risikopool, which needs the table risikopool, or sa703 and sa701', null),
            'verwaltung, which needs kj1, and verwaltung_je_tag and verwaltung_je_euro in kenngroessen',
            'satzung_ermessen, which needs satzung_ermessen_je_tag in kenngroessen and a run with kj1',
            if(
                pauschalen.dmp_pauschale_je_tag is null,
                'dmp, which needs dmp_pauschale_leistung and dmp_pauschale_verwaltung in kenngroessen',
                null
            ),
            'mitglieder, which needs sa821, and anpassung_je_mitglied in kenngroessen'
        ]) || '.' as hinweis
    from laeufe
    left join {{ ref('pauschalen') }} as pauschalen using (lauf)
    cross join {{ ref('regel') }} as regel
    where laeufe.nur_gruppen
),

-- § 18 Abs. 5 RSAV: what a correction takes anew
korrektur as (
    select
        laeufe.lauf,
        format(
            'Risikopool not corrected (§ 14 Abs. 3 Satz 2 RSAV): {}.',
            case
                when damals.risikopool_gegeben then 'its amounts are given for the Jahresausgleich only'
                when laeufe.besetzung_gegeben then 'besetzung is given, so the insured are not known'
                else format('{} has no Korrekturmeldung of {}', damals.ausgaben, damals.berichtsjahr)
            end
        ) as hinweis
    from laeufe
    inner join laeufe as damals on laeufe.grundlage = damals.lauf
    anti join {{ ref('korrekturmeldungen') }} as meldungen on laeufe.lauf = meldungen.lauf
    where laeufe.mit_risikopool and not laeufe.risikopool_gegeben
    union all
    select lauf, 'The Zuschläge given for the correction replace those of the Jahresausgleich (§ 18 Abs. 5 RSAV).'
    from laeufe
    semi join {{ ref('gegebene_zuschlaege') }} using (lauf)
    where verfahren = 'korrektur'
),

-- Where the BAS sets a method that the texts do not state
eigene_methoden as (
    select distinct lauf, 'The estimate under § 21 Abs. 2 RSAV follows our method, not that of the BAS.' as hinweis
    from {{ ref('geschaetzte_tage') }}
    union all
    select lauf, 'The Zuschläge of the WLG follow our method, not that of the BAS (§ 269 Abs. 3 SGB V; docs/years.md).'
    from laeufe
    semi join {{ ref('gewichte_wlg') }} as gewichte on coalesce(laeufe.grundlage, laeufe.lauf) = gewichte.lauf
),

-- Tables that were delivered, but that the Lauf has no use for
ungenutzt as (
    select
        lauf,
        unnest([
            if(
                'kenngroessen' in tabellen and ist_ja and not zuschlaege_gegeben,
                'kenngroessen not used: zuschlaege are not given.',
                null
            ),
            if(
                'blg_zuschlaege' in tabellen and ist_ja and regression,
                'blg_zuschlaege not used: the regression gives them.',
                null
            ),
            if(
                'gewichtungsfaktoren' in tabellen and zuschlaege_gegeben,
                'gewichtungsfaktoren not used: zuschlaege are given.',
                null
            ),
            if(
                'risikopool' in tabellen and zahlungen and not mit_risikopool,
                'risikopool not used: the year has none.',
                null
            )
        ]) as hinweis
    from laeufe, geliefert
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
    select laeufe.lauf, format('{} is not given and taken as 1.', faktoren.name) as hinweis
    from laeufe
    cross join (values ('zuweisungsfaktor_laokg'), ('zuweisungsfaktor_krankengeld')) as faktoren (name)
    anti join gegebene_werte on laeufe.lauf = gegebene_werte.lauf and faktoren.name = gegebene_werte.name
    where laeufe.ist_ja and laeufe.zuschlaege_gegeben and laeufe.zahlungen
    union all
    select laeufe.lauf, 'The Korrekturfaktoren are computed from the Kassen in the input, which must be the whole GKV.'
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
    select
        laeufe.lauf,
        format('Skipped for lack of input (docs/rsav.md): {} RSAV.', string_agg(berechnung, ', ' order by nummer))
            as hinweis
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
    select * from fehlende_positionen
    union all
    select * from korrektur
    union all
    select * from eigene_methoden
    union all
    select * from ungenutzt
    union all
    select * from annahmen
    union all
    select * from ausgelassen
)

select lauf, hinweis from hinweise
where hinweis is not null
