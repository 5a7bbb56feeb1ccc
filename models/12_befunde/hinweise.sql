-- VB X: how each Lauf came about: stages skipped, rules overridden, illustrative input.
with laeufe as (select * from {{ ref('laeufe') }}),

geliefert as (select list(tabelle) as tabellen from {{ ref('lieferungen') }}),

faktoren as (select unnest(['zuweisungsfaktor_laokg', 'zuweisungsfaktor_krankengeld']) as name),

hinweise as (
    select
        laeufe.lauf,
        unnest([
            if(
                exists (
                    select 1 from {{ eingabe('herkunft') }} as herkunft
                    where herkunft.wert = 'illustrativ'
                ),
                'ILLUSTRATIVE: the data and the classification are synthetic, not the official Anlagen.', null
            ),
            if(not gewaehlt and mit_besetzung, 'Computed because another Lauf builds on it.', null),
            if(besetzung_gegeben, 'Grouping skipped: besetzung is given.', null),
            if(gewichte_gegeben, 'Regression and exclusion of HMG skipped: gewichtungsfaktoren are given.', null),
            if(
                zuschlaege_gegeben,
                'Regression, Zuschläge and key figures skipped: zuschlaege and kenngroessen are given.',
                null
            ),
            if(risikopool_gegeben, 'Risikopool not computed: its amounts are given.', null),
            if(ist_ja and not zahlungen, 'Grouping only: the input has no spending, weights or Zuschläge.', null),
            if(
                ist_ja and regression and not list_contains(tabellen, 'hmg_basis'),
                'No HMG excluded (§ 19 RSAV): hmg_basis is not given.',
                null
            ),
            if(
                ist_ja and not zuschlaege_gegeben and list_contains(tabellen, 'kenngroessen'),
                'kenngroessen not used: zuschlaege are not given.',
                null
            ),
            if(
                ist_ja and regression and list_contains(tabellen, 'blg_zuschlaege'),
                'blg_zuschlaege not used: the regression gives them.',
                null
            ),
            if(
                zuschlaege_gegeben and list_contains(tabellen, 'gewichtungsfaktoren'),
                'gewichtungsfaktoren not used: zuschlaege are given.',
                null
            ),
            if(
                zahlungen and not mit_risikopool and list_contains(tabellen, 'risikopool'),
                'risikopool not used: the year has none.',
                null
            )
        ]) as hinweis
    from laeufe, geliefert
    union all
    select salden.lauf, 'No Korrekturbeträge: the run lacks earlier Läufe or months of km1.'
    from {{ ref('salden') }} as salden
    semi join laeufe on salden.lauf = laeufe.lauf and laeufe.ist_gb
    where not salden.vollstaendig
    union all
    select laeufe.lauf, 'The Korrekturfaktoren are computed from the Kassen in the input, which must be the whole GKV.'
    from laeufe
    semi join
        laeufe as damals
        on laeufe.grundlage = damals.lauf and damals.zuschlaege_gegeben and laeufe.verfahren = 'korrektur'
    anti join {{ ref('gegebene_werte') }} as werte on laeufe.lauf = werte.lauf and werte.name like 'zuweisungsfaktor%'
    union all
    select laeufe.lauf, format('{} is not given and taken as 1.', faktoren.name)
    from laeufe
    cross join faktoren
    anti join {{ ref('gegebene_werte') }} as werte on laeufe.lauf = werte.lauf and faktoren.name = werte.name
    where laeufe.ist_ja and laeufe.zuschlaege_gegeben
    union all
    select lauf, 'Skipped for lack of input (docs/rsav.md): ' || string_agg(was, ', ' order by nummer) || ' RSAV.'
    from (
        {% for paragraf, was, modell, bedingung in [
            (6, 'Verrechnung', 'verrechnungen', 'true'),
            (14, 'next threshold', 'rsav_kenngroessen', "name = 'risikopool_schwellenwert_folgejahr'"),
            (15, 'Vorsorge', 'vorsorge_zuweisungen', 'true'),
            (15.7, 'DMP days', 'dmp_tage', 'true'),
            (20, 'Hochrechnung', 'stichprobenkorrektur', 'true'),
            (21, 'Korrekturbetrag', 'diagnosekorrektur', 'true'),
            (22, 'Einkommensausgleich', 'einkommensausgleich', 'true'),
            (23, 'Innovationsfonds', 'innovationsfonds', 'true'),
            (26, 'fees', 'zulassungsgebuehren', 'true'),
            (26.2, 'Vorhaltekosten', 'rsav_kenngroessen', "name = 'vorhaltekosten'"),
        ] %}
            select {{ paragraf }} as nummer, '{{ was }} § {{ paragraf | int }}' as was
            from {{ ref(modell) }}
            where {{ bedingung }}
            having count(*) = 0
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ) as ausgelassen
    inner join laeufe on laeufe.ist_gb or (laeufe.ist_ja and laeufe.zahlungen)
    group by lauf
    union all
    select laeufe.lauf, format('Own rule: {} {} = {}.', regeln.tabelle, regeln.name, regeln.wert) as hinweis
    from laeufe, {{ ref('eigene_regeln') }} as regeln
)

select lauf, hinweis from hinweise
where hinweis is not null
