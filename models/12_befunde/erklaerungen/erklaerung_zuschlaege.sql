-- VB D.1-D.6, R.1-R.6, T.6: the steps from a group's coefficient to its weight and its Zu- or Abschlag. Each step
-- applies its `wert` to the result so far, and `=` shows that result as the run stored it.
{{ config(materialized='view') }}

with gruppen as (
    select
        laeufe.lauf,
        zuschlaege.risikogruppe,
        zuschlaege.zu_abschlag_je_tag,
        laeufe.ist_gb as monatlich,
        rsa_fn.kalendertage(laeufe.jahr) as kalendertage,
        berechnet.* exclude (lauf, rechnung, risikogruppe),
        arten.bereich = 'krankengeld' as krankengeld,
        arten.teilt_auf as nach_alter,
        arten.in_regression,
        coalesce(gruppe.art = 'blg', false) and gegeben.lauf is null as blg_berechnet,
        faktoren.* exclude (lauf, rechnung),
        basis.hundert_prozent_wert,
        basis.aufteilungsfaktor_laokg,
        basis.aufteilungsfaktor_kg,
        vollerhebung.* exclude (lauf)
    from {{ ref('zuschlaege') }} as zuschlaege
    inner join {{ ref('laeufe') }} as laeufe on zuschlaege.lauf = laeufe.lauf
    left join {{ ref('gezahlte_gruppen') }} as gruppe on zuschlaege.risikogruppe = gruppe.risikogruppe
    left join {{ ref('gegebene_zuschlaege') }} as gegeben
        on laeufe.lauf = gegeben.lauf and zuschlaege.risikogruppe = gegeben.risikogruppe
    left join {{ ref('zuschlaege_je_rechnung') }} as berechnet
        on
            coalesce(laeufe.grundlage, laeufe.lauf) = berechnet.lauf and berechnet.rechnung = 'endgueltig'
            and zuschlaege.risikogruppe = berechnet.risikogruppe and gegeben.lauf is null
    left join {{ ref('gruppenarten') }} as arten on berechnet.art = arten.art
    left join {{ ref('zuschlagsfaktoren') }} as faktoren
        on berechnet.lauf = faktoren.lauf and berechnet.rechnung = faktoren.rechnung
    left join {{ ref('zuschlagsbasis') }} as basis on berechnet.lauf = basis.lauf
    left join {{ ref('vollerhebung_kenngroessen') }} as vollerhebung on berechnet.lauf = vollerhebung.lauf
    where zuschlaege.zu_abschlag_je_tag is not null
),

-- Each line gives whom a step concerns, the operation, the figure, and its section in the Jahresausgleich and in the
-- monthly procedure. A step without a value is left out.
schritte as (
    select
        lauf,
        risikogruppe,
        unnest([
            {% for wenn, rechenart, groesse, wert, jaehrlich, monatlich in [
                ('in_regression', '', 'Regressionskoeffizient', 'regressionskoeffizient', 'R.1.b', 'D.1.b'),
                ("art = 'ausagg'", '', 'Mean prediction of the AGG', 'regressionskoeffizient', 'R.2.c', 'D.2.c'),
                ("art = 'wlg'", '', 'Mean spending and invoices (our method)', 'regressionskoeffizient', '', ''),
                ('not krankengeld and regressionskoeffizient is not null', '/',
                    'Hundert-Prozent-Wert of the Vollerhebung', 'hundert_prozent_wert_laokg', 'Q.5.a', 'C.5.a'),
                ('not krankengeld', '=', 'Gewichtungsfaktor', 'gewichtungsfaktor', 'R.1.c, R.2.d', 'D.1.c, D.2.d'),
                ('krankengeld', '', 'Mean Krankengeld per day', 'regressionskoeffizient', 'R.3.c', 'D.3.c'),
                ('krankengeld and regressionskoeffizient is not null', '/', 'Hundert-Prozent-Wert of the Krankengeld',
                    'nullif(hundert_prozent_wert_kg, 0)', 'Q.5.b', 'C.5.b'),
                ('krankengeld and regressionskoeffizient is not null', 'x', 'KG-Erstattungsfaktor',
                    'erstattungsfaktor_kg', 'R.3.d', 'D.3.d'),
                ('krankengeld', '=', 'Gewichtungsfaktor', 'gewichtungsfaktor', 'R.3.e', 'D.3.e'),
                ('true', 'x', 'Hundert-Prozent-Wert', 'hundert_prozent_wert', 'P.1.b', 'B.1.b'),
                ('not krankengeld', 'x', 'Korrekturfaktor', 'korrekturfaktor_laokg', 'R.5.b', 'D.5.b'),
                ('not krankengeld', 'x', 'Aufteilungsfaktor', 'aufteilungsfaktor_laokg', 'P.7.b', 'B.7.b'),
                ('krankengeld', 'x', 'Korrekturfaktor', 'korrekturfaktor_kg', 'R.6.b', 'D.6.b'),
                ('krankengeld', 'x', 'Aufteilungsfaktor', 'aufteilungsfaktor_kg', 'P.7.c', 'B.7.c'),
                ('nach_alter', '+', 'Erhöhungsbetrag', 'nullif(erhoehung_davor, 0)', 'P.6.b', 'B.6.b'),
                ('not krankengeld and not monatlich', 'x', 'Effect of the cap for Auslandsversicherte',
                    "if(art = 'ausagg', faktor_ausland, faktor_inland)", 'R.5.d.i', 'D.5.d.i'),
                ('nach_alter', '+', 'Erhöhungsbetrag', 'nullif(erhoehung_danach, 0)', 'P.6.b', 'B.6.b'),
                ('nach_alter', '-', 'Grundpauschale', 'grundpauschale', 'R.5.d.ii', 'D.5.d.i'),
                ('monatlich', '=', 'Zuschlag per month', 'zu_abschlag', '', 'D.5.d.i, D.6.c.i'),
                ('monatlich and art is not null', 'x', 'Months', '12', '', 'D.5.d.ii, D.6.c.ii'),
                ('monatlich and art is not null', '/', 'Days of the year', 'kalendertage', '', 'D.5.d.ii, D.6.c.ii'),
                ('art is not null', '=', 'Zuschlag per day', 'zu_abschlag_je_tag', 'R.5.d.ii, R.6.c',
                    'D.5.d.ii, D.6.c.ii'),
                ('blg_berechnet', '=', 'Zuschlag per day', 'zu_abschlag_je_tag', 'T.6.e', ''),
                ('art is null and not blg_berechnet', '=', 'Zuschlag per day, as given',
                    'zu_abschlag_je_tag', 'X', 'X'),
            ] %}
                {
                    'schritt': {{ loop.index }},
                    'rechenart': '{{ rechenart }}',
                    'groesse': '{{ groesse }}',
                    'wert': rsa_fn.bekanntgabe(if({{ wenn }}, {{ wert }}, null)),
                    {% if jaehrlich or monatlich %}
                        'quelle': if(monatlich, 'VB {{ monatlich }}', 'VB {{ jaehrlich }}')
                    {% else %}
                        'quelle': '§ 269 Abs. 3 Satz 2 SGB V'
                    {% endif %}
                }{{ ',' if not loop.last }}
            {% endfor %}
        ], recursive := true)
    from gruppen
)

select * from schritte
where wert is not null
