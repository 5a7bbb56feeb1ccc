# The Rechenweg of each position of the Bescheid, as the lineage site shows it.
#
# A step has the `column` of the model that does it, its `section`, its `formula` in words, the `rules` and `inputs`
# that it reads, and an `example`: a select, without that word, that gives one text from a synthetic run. The steps that
# it comes `after` are shown before it. Those under `also` are not, but their inputs count as its own.
# The tests change inputs to see which positions move, and recompute every example that has an equation.

helpers: |
  create or replace temp macro n(x) as regexp_replace(format('{:,.6f}', x::double), '\.?0+$', '');
  create or replace temp macro eur(x) as format('{:,.2f} €', x::double);
  create or replace temp macro kasse() as '00900001';
  create or replace temp macro figure(l, k) as (select wert from kenngroessen where lauf = l and name = k);
  create or replace temp macro line(l, k) as coalesce((
      select any_value(wert) from erklaerung_bescheid where lauf = l and betriebsnummer = kasse() and position = k
  ), 0);
  create or replace temp table gkv as from kenngroessen_gkv where lauf = 'JA';
  create or replace temp table monat as from bekanntmachung where lauf = 'MA';
  -- Of each kind, the group that moves the most euros at the Kasse
  create or replace temp table gruppe as
  select * from zuweisungen_je_gruppe left join gewichtungsfaktoren using (lauf, risikogruppe)
  where lauf = 'JA' and betriebsnummer = kasse()
  qualify row_number() over (partition by art order by abs(betrag) desc, risikogruppe) = 1;
  -- Somebody who has that HMG, if possible by prescriptions
  create or replace temp table person as
  select dxg.* from erklaerung_dxg as dxg inner join gruppe on hmg = risikogruppe
  semi join hmg_zuordnung as behalten
      on (behalten.lauf, behalten.pseudonym, behalten.hmg) = (dxg.lauf, dxg.pseudonym, dxg.hmg)
  where dxg.lauf = 'JA' and zugeordnet order by bt_erfuellt desc nulls last, pseudonym, dxg limit 1;

names: {agg: AGG, ausagg: AusAGG, wlg: WLG, hmg: HMG, keg: KEG, emg: EMG, rgg: RGG, blg: BLG, kagg: KAGG,
        eigene: group of the variant, laokg: spending without Krankengeld, krankengeld: Krankengeld,
        verwaltung_je_tag: Verwaltung per day, verwaltung_je_euro: Verwaltung per euro, verwaltung: Verwaltung,
        satzung_ermessen: Satzungs- und Ermessensleistungen, tag: day, monat: month}

steps:
  # Who is insured, and in which group
  insured_days:
    title: The days of each insured
    column: zeiten.versichertentage
    section: VB S.1.b
    formula: The days that the Kasse, or one merged into it, reports for the year.
    inputs: [sa100.versichertentage, fusionen]
    example: >-
      format('The Kasse {} has {} days in all.', kasse(), n(line('JA', 'versichertentage')))
  diagnoses:
    title: Valid diagnoses, each with its DxG
    column: diagnosen_geprueft.befund
    section: FL 1.1
    formula: >-
      A diagnosis of the prior year counts if its code is admitted, fits the person's age and sex, and, if outpatient,
      is confirmed. The classification gives its DxG.
    inputs: [sa500, sa600.icd, sa600.quartal, sa600.qualifizierung, icd_meta, icd_dxg]
    also: [age_and_sex]
    example: >-
      format('A person has {} in quarter {}. It is valid, and belongs to {}.', icd, quartal, dxg)
      from erklaerung_diagnosen semi join person using (lauf, pseudonym, dxg)
      where befund = 'gueltig' order by quartal, icd
  prescriptions:
    title: Behandlungstage
    column: verordnungen.bt
    section: FL 1.3.2.4.1
    formula: Packs × daily doses per pack, summed over the drugs that belong to the DxG.
    inputs: [sa400.pzn, sa400.packungen, sa400.verordnungsdatum, pzn, dxg_atc]
    example: >-
      if(bt > 0, format('Their drugs for {} cover {} days.', dxg, n(bt)), format('{} needs none of them.', dxg))
      from person
  dxg:
    title: The criteria of each DxG
    column: dxg_pruefung.zugeordnet
    section: FL 1.3.1, 1.3.2.3, 1.3.2.4
    formula: >-
      A Hauptdiagnose suffices. Other diagnoses need a second quarter. Where drugs are obligatory, they need instead a
      prescription in the quarter of a diagnosis, and enough Behandlungstage, scaled up to a whole year of insurance;
      where drugs show clinical relevance, they need all of that. A stay in hospital lowers a chronic threshold.
      Children, those insured briefly and the Sonderfälle have rules of their own.
    rules: [m2q_mindesttage, bt_akut, bt_chronisch, bt_minderung_stationaer]
    inputs: [dxg, sa100.blutreinigung]
    after: [diagnoses, prescriptions]
    example: >-
      format('{} is assigned, by {}. It leads to {}.', dxg, case when hauptdiagnose then 'a Hauptdiagnose'
      when bt_erfuellt then format('{} Behandlungstage against a threshold of {}', n(bt), n(bt_schwelle))
      else 'its quarters' end, hmg) from person
  age_and_sex:
    title: Age and sex
    column: versicherte.agg_id
    section: FL 1.5
    formula: The year less the year of birth, and the sex, give the AGG.
    inputs: [sa100.geburtsjahr, sa100.geschlecht]
    example: >-
      format('{} is: {}.', risikogruppe, bezeichnung) from gruppe inner join erklaerung_gruppen using (risikogruppe)
      where art = 'agg'
  abroad:
    title: Auslandsversicherte
    column: vorjahr.ausland
    section: FL 1.8
    formula: Whoever lived abroad for enough days of the prior year has a group of their own, and no AGG, HMG, KEG or RGG.
    rules: [ausland_mindesttage]
    inputs: [sa100.tage_ausland]
    example: >-
      format('{} of the days of all Kassen are those of such persons.', n(tage_ausland)) from gkv
  member:
    title: Who is in which $OF
    column: gruppenzugehoerigkeit.gruppe_id
    section: FL 1.5
    formula: Everyone who is not abroad is in the AGG of their age and sex.
    after: [age_and_sex, abroad]
    example: >-
      format('At the Kasse, {} insured are in {}.', versicherte, risikogruppe) from gruppe where art = '$of'
    cases:
      hmg:
        title: The hierarchy
        column: hmg_hierarchie.verdraengt_durch
        section: FL 1.4
        formula: A person keeps each HMG that none of their others dominates. Those abroad or in a KEG keep none.
        inputs: [hierarchie]
        after: [dxg]
        also: ["member:keg"]
        example: >-
          format('None of the person''s other HMG dominates {}, so it stays.', hmg) from person
      keg:
        section: FL 1.6
        formula: Enough days of Kostenerstattung in the prior year give a KEG, by age.
        rules: [keg_mindesttage]
        inputs: [sa100.tage_kostenerstattung_13, sa100.tage_kostenerstattung_53]
      emg:
        section: § 27 Abs. 1 Nr. 1 RSAV
        formula: Up to 2020, enough days of an Erwerbsminderungsrente in the prior year give an EMG, by age and sex.
        rules: [emg_mindesttage]
        inputs: [sa100.tage_erwerbsminderung]
      rgg:
        section: FL 1.7
        formula: The Kreis of residence gives one RGG for each regional variable.
        inputs: [sa100.ags, kreis_rgg]
        after: [abroad]
      blg:
        section: VB T.6.a
        formula: The Kreis of residence gives the Land.
        inputs: [sa100.ags]
        after: []
      ausagg: {section: FL 1.8, formula: An Auslandsversicherter is in the AusAGG of their age and sex.}
      wlg:
        column: auslandsversicherte.wlg
        section: § 269 Abs. 3 SGB V
        formula: From 2023, an Auslandsversicherter is in the WLG of their last state of residence.
        inputs: [sa100.wohnstaat, wohnstaat_wlg]
        after: [abroad]
      kagg:
        section: FL 1.9
        formula: The days with a claim to Krankengeld count in the KAGG of the member's age and sex.
        inputs: [sa100.tage_krankengeld]
        after: [age_and_sex]
      eigene:
        section: VB R.1
        formula: The variant that is settled adds groups from Merkmale.
        inputs: [varianten, merkmale]
        after: []
  days:
    title: The Kasse's days in each $OF
    column: besetzung.versichertentage
    section: VB S.1.a
    formula: The sum of the days of its insured who are in the group.
    after: ["member:$of", insured_days]
    example: >-
      format('The Kasse has {} days in {}.', n(versichertentage), risikogruppe) from gruppe where art = '$of'
    cases:
      kagg: {section: VB S.1.c, formula: The sum of its members' days with that claim., after: ["member:kagg"]}
  dmp_days:
    title: Days in a DMP
    column: kassentage.tage_dmp
    section: VB S.1.d
    formula: The sum of the DMP days that the Kasse reports.
    inputs: [sa100.tage_dmp, fusionen]
    example: format('The Kasse has {} such days.', n(line('JA', 'versichertentage_dmp')))
  members:
    title: Members
    column: kassenwerte.mitglieder
    section: VB S.1.e
    formula: The members of the twelve months ÷ 12, rounded.
    inputs: [sa821.mitglieder, fusionen]
    example: >-
      format('{} member months give {} members.', n(mitgliedermonate), mitglieder) from kassenwerte
      where lauf = 'JA' and betriebsnummer = kasse()

  # What a day in a group is worth
  spending:
    title: Each person's spending
    column: ausgaben.laokg
    section: VB Q.4
    formula: The spending without Krankengeld × the Kasse's refund factors.
    inputs: [sa703.hlb1, sa703.hlb2, sa703.hlb3, sa703.hlb4, sa703.hlb5, sa703.hlb7, sa701]
    example: >-
      format('The Kasse reports {}. Net of refunds that is {}.', eur(laokg), eur(laokg_netto))
      from erstattungsfaktoren where lauf = 'JA' and betriebsnummer = kasse()
  above_threshold:
    title: Spending above the threshold
    column: risikopool_faelle.ueber_schwellenwert
    section: § 14 Abs. 2 RSAV
    formula: Each insured's spending at the Kasse − the threshold, where that is positive.
    rules: [risikopool_schwellenwert]
    after: [spending]
    example: >-
      format('The dearest case: {} − {} = {}', n(ueber_schwellenwert + risikopool_schwellenwert),
      n(risikopool_schwellenwert), eur(ueber_schwellenwert)) from risikopool_faelle, regel
      order by ueber_schwellenwert desc
  pool:
    title: The Risikopool's share
    column: risikopool.betrag
    section: § 14 Abs. 3 RSAV
    formula: The sum of that spending × the pool's share.
    rules: [risikopool_quote]
    after: [above_threshold]
    example: >-
      format('The Kasse {}: {} × {} = {}', betriebsnummer, n(menge), n(satz), eur(betrag)) from risikopoolposten
      where lauf = 'JA' and betrag > 0 order by betrag desc
  regression:
    title: The regression
    column: regression_nach_ausschluss.koeffizient
    section: VB R.1.b, § 19 RSAV
    formula: >-
      Over the insured of all Kassen, spending per day net of the Risikopool is regressed on the groups, weighted by
      days. Conspicuous HMG are excluded, negative coefficients set to 0, and HMG in the wrong order merged.
    rules: [ausschluss_anteil_hmg]
    inputs: [hmg_basis, hmg_ausnahmen, kassen.ausschluss_laokg]
    after: [spending]
    also: [pool, "days:hmg", "days:agg", "days:rgg"]
    example: >-
      format('{} insured give {} coefficients.', n(versicherte), regressoren) from modellguete where lauf = 'JA'
  weight:
    title: The Gewichtungsfaktor of each $OF
    column: gewichte_risikomerkmale.gewichtungsfaktor
    section: VB R.1.c
    formula: The coefficient ÷ the mean spending per day in the regression.
    after: [regression]
    example: >-
      format('{}: {} ÷ {} = {}', risikogruppe, n(regressionskoeffizient), n(figure('JA', 'hundert_prozent_wert_laokg')),
      n(gruppe.gewichtungsfaktor)) from gruppe inner join zuschlaege using (lauf, risikogruppe) where art = '$of'
    cases:
      ausagg:
        column: gewichte_ausagg.gewichtungsfaktor
        section: VB R.2
        formula: What the regression expects per day of an insured of the same AGG ÷ the mean spending per day.
      wlg:
        column: gewichte_wlg.gewichtungsfaktor
        section: § 269 Abs. 3 Satz 2 SGB V
        formula: The group's spending and invoices per day ÷ the mean spending per day.
        inputs: [auslandsrechnungen]
      kagg:
        column: gewichte_kagg.gewichtungsfaktor
        section: VB R.3
        formula: The group's Krankengeld per day with a claim ÷ that per day of all insured × the refund factor.
        inputs: [sa703.hlb6a, sa703.hlb6b, sa701]
        after: []
        also: ["days:kagg"]
        example: >-
          format('{}: {} ÷ {} × {} = {}', risikogruppe, n(regressionskoeffizient),
          n(figure('JA', 'hundert_prozent_wert_kg')), n(figure('JA', 'erstattungsfaktor_kg')),
          n(gruppe.gewichtungsfaktor)) from gruppe inner join zuschlaege using (lauf, risikogruppe) where art = 'kagg'
  volume:
    title: The Hundert-Prozent-Wert
    column: kenngroessen_gkv.hundert_prozent_wert
    section: VB P.1
    formula: The spending of all Kassen in the KJ1, less the DMP-Pauschalen for it, ÷ the days of all Kassen.
    inputs: [kj1.leistungsausgaben, parameter.dmp_pauschale_leistung]
    also: [insured_days, dmp_days]
    example: format('{} ÷ {} = {}', n(leistungsausgaben_ohne_dmp), n(tage), n(hundert_prozent_wert)) from gkv
  scale:
    title: The euros that a weight of 1 is worth
    column: zuschlagsfaktoren.euro_je_gewicht
    section: VB R.5.b, R.5.c, P.7
    formula: >-
      The Hundert-Prozent-Wert × the Korrekturfaktor, which brings the mean weight to 1, × the share of the spending
      that is neither Krankengeld, Risikopool nor unrelated to morbidity.
    inputs: [kj1.krankengeld_44, kj1.krankengeld_45, kj1.nicht_morbiditaet]
    after: [volume]
    also: [regression]
    example: >-
      format('{} × {} × {} = {}', n(hundert_prozent_wert), n(korrekturfaktor_laokg), n(aufteilungsfaktor_laokg),
      n(euro_je_gewicht)) from gkv inner join zuschlagsfaktoren using (lauf) where rechnung = 'endgueltig'
  zuschlag:
    title: The Zuschlag per day of each $OF
    column: zuschlaege_je_rechnung.zu_abschlag
    section: VB R.5.c, R.5.d
    formula: The Gewichtungsfaktor × those euros × the factor that passes on what the cap takes from those abroad.
    inputs: [kj1.ausland]
    after: ["weight:$of", scale]
    example: >-
      format('{}: {} × {} × {} = {} € per day', risikogruppe, n(gewichtungsfaktor), n(euro_je_gewicht),
      n(faktor_inland), n(zu_abschlag_je_tag)) from gruppe inner join zuschlagsfaktoren using (lauf)
      where art = '$of' and rechnung = 'endgueltig'
    cases:
      agg: &partition
        formula: >-
          The Gewichtungsfaktor × those euros × the factor of the cap for those abroad + the Erhöhungsbetrag − the
          Grundpauschale, which is paid apart.
        also: [grundpauschale]
        example: >-
          format('{}: {} × {} × {} + {} − {} = {} € per day', risikogruppe, n(gewichtungsfaktor), n(euro_je_gewicht),
          n(if(art = 'ausagg', faktor_ausland, faktor_inland)), n(erhoehung_danach), n(grundpauschale),
          n(zu_abschlag_je_tag)) from gruppe inner join zuschlagsfaktoren using (lauf)
          where art = '$of' and rechnung = 'endgueltig'
      ausagg: *partition
      wlg:
        formula: The Gewichtungsfaktor × those euros + the Erhöhungsbetrag − the Grundpauschale. There is no cap.
        inputs: []
        also: [grundpauschale]
      kagg:
        section: VB R.6
        formula: The Gewichtungsfaktor × the euros that share out the Krankengeld of § 44 SGB V of all Kassen.
        inputs: [kj1.krankengeld_44]
        after: ["weight:kagg"]
        example: >-
          format('{}: {} × {} = {} € per day', risikogruppe, n(gewichtungsfaktor), n(euro_je_gewicht_kg),
          n(zu_abschlag_je_tag)) from gruppe inner join zuschlagsfaktoren using (lauf)
          where art = 'kagg' and rechnung = 'endgueltig'
      blg:
        column: blg_je_rechnung.zu_abschlag_je_tag
        section: VB T.6.b-e
        formula: (What a Land gets with the RGG − what it would get without) ÷ its days × the share taken back.
        rules: [blg_faktor]
        after: [regression, scale]
        example: >-
          format('{}: ({} − {}) ÷ {} × {} = {} € per day', risikogruppe, n(mit_rgg), n(ohne_rgg), n(versichertentage),
          n(blg_faktor), n(zu_abschlag_je_tag)) from blg_wirkung, regel where lauf = 'JA' order by versichertentage desc
  paid:
    title: Days × Zuschlag, summed over every $OF
    column: leistungsposten_vorlaeufig.betrag
    section: VB T.1.a
    formula: The Kasse's days in each group × its Zuschlag. The sum is rounded to the cent.
    also: ["days:$of", "zuschlag:$of"]
    example: >-
      format('{}: {} × {} = {}. All such groups together give {}.', argumente[1], n(menge), n(satz), eur(menge * satz),
      eur(line('JA', '$of'))) from leistungsposten_vorlaeufig
      where lauf = 'JA' and betriebsnummer = kasse() and argumente[1] ilike '${of}0%' and menge > 0
      order by abs(betrag) desc, argumente
    cases:
      blg: {section: VB T.6.f}
      kagg: {section: VB T.1.c}

  # The other positions of the Jahresausgleich
  grundpauschale:
    title: The Grundpauschale
    column: pauschalen.grundpauschale_je_tag
    section: VB A.1, P.0
    formula: The BAS fixes it before the year, from the forecast. It is given, or else follows from the table prognose.
    inputs: [parameter.grundpauschale_je_tag]
    example: format('{} € per day', n(grundpauschale_je_tag)) from gkv
  product:
    title: Quantity × rate
    column: sonstige_posten.betrag
    section: VB T.3
    formula: The days × the rate per day, rounded to the cent.
    example: >-
      format('{} × {} = {}', n(menge), n(satz), eur(line('JA', '$of'))) from posten
      where tabelle = 'zuweisungen' and lauf = 'JA' and betriebsnummer = kasse() and position = '$of'
    cases:
      grundpauschale: {column: leistungsposten_vorlaeufig.betrag, section: VB T.1.a}
      dmp: {section: VB T.4}
      mitglieder: {section: VB T.5, formula: "The members × the amount per member, rounded to the cent."}
  own:
    title: The Kasse's own Krankengeld
    column: jahresrechnung.$of
    section: VB T.1.c
    formula: As it stands in the KJ1 of the Kasse and of those merged into it.
    inputs: [kj1.$of, fusionen]
    example: format('The Kasse has booked {}.', eur(line('JA', '$of')))
    cases:
      krankengeld_45: {title: Its Krankengeld for children, section: § 269 Abs. 2 SGB V}
  krankengeld:
    title: Half standardised, half actual
    column: leistungsposten_vorlaeufig.betrag
    section: VB T.1.c, § 269 Abs. 2 SGB V
    formula: Half of the sum of the KAGG + half of the own Krankengeld of § 44 SGB V + all of that of § 45.
    rules: [krankengeld_ist_anteil, krankengeld_45_voll]
    after: ["paid:kagg", "own:krankengeld_44", "own:krankengeld_45"]
    example: >-
      format('{} × {} + {} × {} + {} = {}', n(1 - krankengeld_ist_anteil), n(line('JA', 'kagg')),
      n(krankengeld_ist_anteil), n(line('JA', 'krankengeld_44')), n(line('JA', 'krankengeld_45')),
      eur(line('JA', 'krankengeld'))) from regel
  summe_sla:
    title: The sum of the positions 1 to 7
    column: erklaerung_bescheid.wert
    section: VB T.1.a, T.1.c
    formula: The Grundpauschale + the sums of all groups + the Krankengeld, before any correction.
    also: [grundpauschale, "paid:hmg", "paid:agg", krankengeld]
    example: >-
      format('{} = {}', string_agg(n(wert), ' + ' order by zeile), eur(line('JA', 'summe_sla'))) from erklaerung_bescheid
      semi join positionen on erklaerung_bescheid.position = positionen.position and teil_von = 'summe_sla'
      where lauf = 'JA' and betriebsnummer = kasse()
  bas:
    title: The BAS-Korrekturen of the $OF
    column: kassenwerte.bas_korrektur_$of
    section: VB T.1.b, T.1.d
    formula: The amount that the BAS adds for the Kasse, as it is given.
    inputs: [bas_korrekturen.$of, fusionen]
    example: format('The Kasse is given {}.', eur(line('JA', 'bas_korrektur_$of')))
  bas_with_blg:
    title: Their sum
    column: erklaerung_bescheid.wert
    section: VB T.1.b, T.6
    formula: The sum of the BLG + the BAS-Korrekturen.
    after: ["paid:blg", "bas:laokg"]
    example: >-
      format('{} + {} = {}', n(line('JA', 'blg')), n(line('JA', 'bas_korrektur_laokg')),
      eur(line('JA', 'bas_korrekturen_mit_blg')))
  factor:
    title: The Korrekturfaktor of the $OF
    column: korrekturfaktoren.faktor
    section: VB T.1.b, T.1.d, IX
    formula: >-
      What all Kassen are to get ÷ what their items add up to. In a Jahresausgleich without BAS-Korrekturen it is 1.
      In a correction it restores the sum of the Jahresausgleich, and so rests on all that the items rest on.
    inputs: [kj1.leistungsausgaben, kj1.krankengeld_44, kj1.krankengeld_45, parameter.dmp_pauschale_leistung]
    after: ["bas:$of"]
    also: [pool, dmp_days, corrected]
    example: format('In the Jahresausgleich it is {}.', n(figure('JA', 'zuweisungsfaktor_$of')))
    cases:
      krankengeld: {inputs: [kj1.krankengeld_44, kj1.krankengeld_45], also: [corrected]}
      verwaltung_je_tag: &correction
        column: sonstige_faktoren.faktor
        section: VB IX
        formula: Only in a correction, the sum of the Jahresausgleich ÷ the sum of the corrected items.
        inputs: []
        after: [insured_days, corrected]
        also: []
        example: format('In the correction it is {}.', n(figure('KJA', 'zuweisungsfaktor_$of')))
      satzung_ermessen: *correction
      verwaltung_je_euro: {<<: *correction, after: [corrected]}
  corrected:
    title: The corrected days
    column: kassentage.tage
    section: VB IX
    formula: A correction groups the insured again, from Satzart 110.
    inputs: [sa110]
    example: >-
      format('All Kassen have {} days in it, against {}.', n(sum(tage) filter (lauf = 'KJA')),
      n(sum(tage) filter (lauf = 'JA'))) from kassentage
  effect:
    title: What the factor adds
    column: leistungsposten.betrag
    section: VB T.1.b, T.1.d, IX
    formula: The Kasse's items for the $OF × (the factor − 1).
    also: [summe_sla]
    example: >-
      format('{} × {} = {}', n(menge), round(satz, 12), eur(betrag)) from leistungsposten
      where lauf = 'JA' and betriebsnummer = kasse() and position = 'korrekturfaktor_$of'
    cases:
      laokg: {also: [grundpauschale, "paid:hmg", "paid:agg"]}
      krankengeld: {also: [krankengeld]}
  verwaltung_volume:
    title: The Verwaltung of all Kassen
    column: kenngroessen_gkv.verwaltung_ohne_dmp
    section: VB P.2.a
    formula: >-
      The Verwaltung in the KJ1 − the days in a DMP × the share of the DMP-Pauschale that is for Verwaltung. In 2023
      the amount of § 271 Abs. 8 SGB V is taken off too.
    rules: [verwaltung_bereinigung]
    inputs: [kj1.verwaltung, parameter.dmp_pauschale_verwaltung]
    also: [dmp_days]
    example: >-
      format('{} − {} × {} = {}', n(verwaltung), n(tage_dmp), n(dmp_verwaltung_je_tag), eur(verwaltung_ohne_dmp))
      from gkv inner join pauschalen using (lauf)
  verwaltung_je_tag:
    title: Verwaltung per day
    column: verwaltungssaetze.verwaltung_je_tag
    section: VB P.2.b
    formula: Half of that, less what a Knappschaft gets, ÷ the days of the other Kassen.
    rules: [verwaltung_anteil_tage]
    after: [verwaltung_volume]
    also: [insured_days]
    example: >-
      format('{} × {} ÷ {} = {}', n(verwaltung_anteil_tage), n(uebrige), n(tage), n(verwaltung_je_tag))
      from gkv inner join verwaltungssaetze using (lauf), regel
  verwaltung_je_euro:
    title: Verwaltung per euro
    column: verwaltungssaetze.verwaltung_je_euro
    section: VB P.2.c
    formula: The other half ÷ the Zuweisungen for spending of those Kassen, which add up to their spending in the KJ1.
    rules: [verwaltung_anteil_tage]
    inputs: [kj1.leistungsausgaben, parameter.dmp_pauschale_leistung]
    after: [verwaltung_volume]
    example: >-
      format('{} × {} ÷ {} = {}', n(1 - verwaltung_anteil_tage), n(uebrige), n(leistungsausgaben_ohne_dmp),
      n(verwaltung_je_euro)) from gkv inner join verwaltungssaetze using (lauf), regel
  knappschaft:
    title: A Knappschaft's rate
    column: verwaltungssaetze.verwaltung_je_tag_knappschaft
    section: § 13 Abs. 2 RSAV
    formula: All of that ÷ the days of all Kassen. A Knappschaft gets nothing per euro.
    inputs: [kassen.knappschaft]
    after: [verwaltung_volume]
    also: [insured_days]
    example: >-
      format('It would be: {} ÷ {} = {}', n(verwaltung_ohne_dmp), n(tage), n(verwaltung_ohne_dmp / tage)) from gkv
  for_spending:
    title: The Kasse's Zuweisungen for spending
    column: leistungsausgaben.betrag
    section: VB T.1
    formula: The positions 1 to 8 with their corrections, and the Risikopool.
    also: ["paid:hmg", krankengeld, "bas:laokg", "bas:krankengeld"]
    example: >-
      format('They are {}.', eur(sum(betrag))) from leistungsausgaben where lauf = 'JA' and betriebsnummer = kasse()
  verwaltung:
    title: Both parts
    column: sonstige_posten.betrag
    section: VB T.2
    formula: The days × the rate per day + the Zuweisungen for spending × the rate per euro.
    example: >-
      format('{} = {}', string_agg(format('{} × {}', n(menge), n(satz)), ' + ' order by einheit desc),
      eur(line('JA', 'verwaltung'))) from sonstige_posten
      where lauf = 'JA' and betriebsnummer = kasse() and position = 'verwaltung'
  cut:
    title: The cut
    column: sonstige_posten.betrag
    section: § 270 Abs. 3 SGB V
    formula: For a Kasse that is flagged, its Zuweisung for Verwaltung × the cut.
    rules: [verwaltung_kuerzung]
    inputs: [kassen.kuerzung_verwaltung]
    after: [verwaltung]
    example: >-
      format('The Kasse {}: {} × {} = {}', betriebsnummer, n(sum(menge)), n(min(satz)), eur(sum(betrag)))
      from sonstige_posten where lauf = 'JA' and position = 'verwaltung_kuerzung' and menge > 0 group by betriebsnummer
  satzung:
    title: The rate per day
    column: kenngroessen_gkv.satzung_ermessen_je_tag
    section: VB P.3.a
    formula: The Satzungs- und Ermessensleistungen of all Kassen in the KJ1 ÷ their days.
    inputs: [kj1.satzung_ermessen]
    also: [insured_days]
    example: format('{} ÷ {} = {}', n(satzung_ermessen), n(tage), n(satzung_ermessen_je_tag)) from gkv
  dmp_rate:
    title: The DMP-Pauschale per day
    column: pauschalen.dmp_pauschale_je_tag
    section: VB A.2.a
    formula: (The yearly Pauschale for Leistungen + that for Verwaltung) ÷ the days of the year.
    inputs: [parameter.dmp_pauschale_leistung, parameter.dmp_pauschale_verwaltung]
    example: >-
      format('({} + {}) ÷ 365 = {}', n(dmp_pauschale_leistung), n(dmp_pauschale_verwaltung), n(dmp_pauschale_je_tag))
      from pauschalen where lauf = 'JA'
    cases:
      monat:
        title: The DMP-Pauschale
        formula: Both yearly Pauschalen ÷ 12, or ÷ the days of the year where the Lauf counts days.
        example: >-
          format('({} + {}) ÷ 12 = {}', n(dmp_pauschale_leistung), n(dmp_pauschale_verwaltung),
          n(line('GB1', 'grundzuweisung_dmp'))) from pauschalen where lauf = 'MA'
  participants:
    title: Insured with Vorsorge
    column: vorsorge_teilnahmen.versicherte
    section: § 15 Abs. 1 RSAV
    formula: Each insured counts once at a Kasse, in the highest Stufe of their Leistungen.
    inputs: [vorsorge, vorsorge_leistungen, fusionen]
    example: >-
      format('The Kasse has {} of them.', sum(versicherte)) from vorsorge_zuweisungen
      where lauf = 'JA' and betriebsnummer = kasse()
  vorsorge:
    title: Insured × Pauschale
    column: vorsorge_zuweisungen.betrag
    section: § 15 Abs. 1-3 RSAV
    formula: The insured of each Stufe × its Pauschale.
    inputs: [vorsorge_stufen]
    also: [participants]
    example: >-
      format('{} = {}', string_agg(format('{} × {}', versicherte, n(pauschale)), ' + ' order by stufe),
      eur(sum(betrag))) from vorsorge_zuweisungen where lauf = 'JA' and betriebsnummer = kasse()
  fund:
    title: The fund's volume
    column: pauschalen.zuweisungsvolumen
    section: VB A.3, P.5
    formula: >-
      The Einnahmen that were fixed before the year + the amounts that are paid out on top. § 271 Abs. 4 and 8 SGB V
      raise that in 2022 and 2024, and lower it, with the Verwaltung, in 2023.
    rules: [volumen_erhoehung, verwaltung_bereinigung]
    inputs: [parameter.einnahmen_gesundheitsfonds, parameter.ausschuettungen]
    example: >-
      format('{} + {} = {}', n(einnahmen_gesundheitsfonds), n(ausschuettungen), eur(zuweisungsvolumen))
      from pauschalen where lauf = 'JA'
  per_member:
    title: What is left, per member
    column: kenngroessen_gkv.anpassung_je_mitglied
    section: VB P.5
    formula: (That volume − spending − Verwaltung − Satzungsleistungen − Vorsorge of all Kassen) ÷ their members.
    inputs: [kj1.leistungsausgaben, kj1.verwaltung, kj1.satzung_ermessen]
    after: [fund]
    also: [members, vorsorge]
    example: >-
      format('({} − {} − {} − {} − {}) ÷ {} = {}', n(zuweisungsvolumen), n(leistungsausgaben), n(verwaltung),
      n(satzung_ermessen), n(vorsorge), n(mitglieder), n(anpassung_je_mitglied)) from gkv
  sum:
    title: The sum
    column: erklaerung_bescheid.wert
    section: VB T
    formula: The sum of all amounts, each rounded to the cent. Each has a Rechenweg of its own.
    also: [for_spending, verwaltung_je_tag, satzung, per_member, cut]
    example: >-
      format('{} = {}', string_agg(n(wert), ' + ' order by zeile), eur(line('JA', 'summe'))) from erklaerung_bescheid
      where lauf = 'JA' and betriebsnummer = kasse() and art = 'betrag'
  innovationsfonds:
    title: The share of the Innovationsfonds
    column: innovationsfonds.anteil
    section: § 23 Abs. 1 RSAV
    formula: What all Kassen bear ÷ their days × the Kasse's days.
    inputs: [rsav_werte.innovationsfonds]
    also: [insured_days]
    example: >-
      format('{} × {} = {}', round(anteil_je_tag, 9), n(versichertentage), eur(anteil)) from innovationsfonds
      where lauf = 'JA' and betriebsnummer = kasse()
  deduction:
    title: The deduction
    column: innovationsfonds.zuweisungen_nach_abzug
    section: § 23 Abs. 2 RSAV
    formula: The sum − that share.
    after: [sum, innovationsfonds]
    example: >-
      format('{} − {} = {}', n(line('JA', 'summe')), n(anteil), eur(zuweisungen_nach_abzug)) from innovationsfonds
      where lauf = 'JA' and betriebsnummer = kasse()

  # A Grundlagenbescheid. The examples are those of the first.
  heads:
    title: The Kasse's insured
    column: kassentage.menge
    section: VB F.0.b, H.0.c
    formula: Those insured on the last day of the period or, where the Lauf counts days, their days.
    inputs: [sa111, fusionen]
    example: format('The Kasse has {} insured.', n(line('GB1', 'menge')))
  monthly_grundpauschale:
    title: The Grundpauschale
    column: bekanntmachung.grundpauschale_je_monat
    section: VB A.1, B.1.b
    formula: The forecast spending, less the DMP-Pauschalen for it, ÷ the forecast insured years ÷ 12.
    inputs: [prognose.leistungsausgaben, prognose.versichertenjahre, prognose.dmp_tage, parameter.dmp_pauschale_leistung]
    example: >-
      format('{} ÷ {} ÷ 12 = {}', n(volumen_leistungsausgaben), n(versichertenjahre), n(grundpauschale_je_monat))
      from monat
  monthly_zuschlaege:
    title: The Zuschläge of the Bekanntmachung
    column: zuschlaege.zu_abschlag_je_monat
    section: VB D.1, D.5, D.6
    formula: >-
      A regression on the insured and the spending of an earlier year, from 2022 in sa703, gives the weights. They are
      scaled to the forecast, as those of the Jahresausgleich are to the KJ1.
    inputs: [sa700, sa701, prognose.krankengeld_veraenderung, prognose.krankengeld_veraenderung_vorjahr,
             kj1.leistungsausgaben, kj1.krankengeld_44, kj1.nicht_morbiditaet, sa100.tage_krankengeld]
    after: [monthly_grundpauschale]
    also: ["days:hmg", "days:rgg"]
    example: >-
      format('{} has {} € per month.', risikogruppe, n(zu_abschlag_je_monat)) from zuschlaege
      where lauf = 'GB1' and risikogruppe = (select risikogruppe from gruppe where art = 'hmg')
  monthly_sum:
    title: Insured × Zuschlag × Angleichungsfaktor
    column: bescheidpositionen.betrag
    section: VB F.1.a-g, F.2
    formula: >-
      The insured in each group × its Zuschlag, and all insured × the Grundpauschale. For each kind of group, a factor
      brings the sum of all Kassen to its share of the forecast.
    also: [heads, monthly_zuschlaege]
    example: >-
      format('The HMG: {} × {} = {}. All positions together give {}.', n(vor_angleichung), n(angleichungsfaktor),
      eur(betrag), eur(line('GB1', 'summe'))) from bescheidpositionen
      where lauf = 'GB1' and betriebsnummer = kasse() and position = 'hmg'
  adjusted:
    title: The risikoadjustierte Grundpauschale
    column: grundlagenbescheide.risikoadjustierte_grundpauschale
    section: VB F.2.c, H.2.c
    formula: That sum ÷ the Kasse's insured, or its days.
    after: [monthly_sum]
    example: >-
      format('{} ÷ {} = {}', n(line('GB1', 'summe')), n(line('GB1', 'menge')),
      n(line('GB1', 'risikoadjustierte_grundpauschale')))
  monthly_verwaltung:
    title: Verwaltung per $OF
    column: bekanntmachung.verwaltung_je_$of
    section: VB B.2.b
    formula: >-
      Half of the forecast Verwaltung ÷ the forecast insured years, per $OF. The DMP-Pauschalen for it are taken off
      first, and in 2023 the amount of § 271 Abs. 8 SGB V.
    rules: [verwaltung_anteil_tage, verwaltung_bereinigung]
    inputs: [prognose.verwaltung, prognose.versichertenjahre, prognose.dmp_tage, parameter.dmp_pauschale_verwaltung]
    example: >-
      format('{} × {} ÷ {} ÷ {} = {}', n(verwaltung_anteil_tage), n(volumen_verwaltung), n(versichertenjahre),
      if('$of' = 'tag', 365, 12), n(verwaltung_je_$of)) from monat, regel
    cases:
      euro:
        section: VB B.2.c
        formula: Half of the forecast Verwaltung ÷ the forecast spending, each less the DMP-Pauschalen for it.
        inputs: [prognose.verwaltung, prognose.leistungsausgaben, prognose.dmp_tage, parameter.dmp_pauschale_leistung,
                 parameter.dmp_pauschale_verwaltung]
        example: >-
          format('{} × {} ÷ {} = {}', n(1 - verwaltung_anteil_tage), n(volumen_verwaltung),
          n(volumen_leistungsausgaben), n(verwaltung_je_euro)) from monat, regel
  monthly_satzung:
    title: Satzungs- und Ermessensleistungen per $OF
    column: bekanntmachung.satzung_ermessen_je_$of
    section: VB B.3.a
    formula: Their forecast ÷ the forecast insured years, per $OF.
    inputs: [prognose.satzung_ermessen, prognose.versichertenjahre]
    example: >-
      format('{} ÷ {} ÷ {} = {}', n(satzung_ermessen), n(versichertenjahre), if('$of' = 'tag', 365, 12),
      n(satzung_ermessen_je_$of)) from monat
  levelling:
    title: The Angleichungsfaktor for $OF
    column: angleichung_sonstige.faktor
    section: VB F.1.h, F.1.i
    formula: >-
      The target for the period ÷ what the rates would pay all Kassen. It departs from 1 only by the calendar, where
      the Lauf counts the days of half a year, and by rounding.
    example: >-
      format('In GB3H1: {} ÷ {} = {}', n(soll), n(ist), n(faktor)) from angleichung_sonstige
      where lauf = 'GB3H1' and position = '$of'
  grundzuweisung:
    title: The Grundzuweisung
    column: grundlagenbescheide.grundzuweisung_$of
    section: VB F.3, H.3
    formula: (The rate per insured + the risikoadjustierte Grundpauschale × the rate per euro) × the Angleichungsfaktor.
    after: ["levelling:$of"]
    example: >-
      format('({} + {} × {}) × {} = {}', n(verwaltung_je_monat), n(line('GB1', 'risikoadjustierte_grundpauschale')),
      n(verwaltung_je_euro), n(figure('GB1', 'angleichungsfaktor_verwaltung')), n(line('GB1', 'grundzuweisung_$of')))
      from monat
    cases:
      satzung_ermessen:
        section: VB F.4, H.4
        formula: The rate per insured × the Angleichungsfaktor.
        example: >-
          format('{} × {} = {}', n(satzung_ermessen_je_monat), n(figure('GB1', 'angleichungsfaktor_$of')),
          n(line('GB1', 'grundzuweisung_$of'))) from monat
  monthly_per_member:
    title: What is left, per member and month
    column: bekanntmachung.anpassung_je_mitglied
    section: VB B.5, F.5
    formula: (The fund's Einnahmen − the forecast spending, Verwaltung and Satzungsleistungen) ÷ the members ÷ 12.
    inputs: [parameter.einnahmen_gesundheitsfonds, prognose.leistungsausgaben, prognose.verwaltung,
             prognose.satzung_ermessen, prognose.mitglieder]
    example: >-
      format('({} − {} − {} − {}) ÷ {} ÷ 12 = {}', n(einnahmen_gesundheitsfonds), n(leistungsausgaben), n(verwaltung),
      n(satzung_ermessen), n(mitglieder), n(anpassung_je_mitglied)) from monat inner join pauschalen using (lauf)

# The keys are those of the seed `positionen`. An amount of the Jahresausgleich is usually a quantity × a rate.
positions:
  jahr:
    grundpauschale: {quantity: [insured_days], rate: [grundpauschale], amount: ["product:grundpauschale"]}
    grundpauschale_je_tag: {rate: [grundpauschale]}
    versichertentage: {quantity: [insured_days]}
    agg: {quantity: ["days:agg"], rate: ["zuschlag:agg"], amount: ["paid:agg"]}
    emg: {quantity: ["days:emg"], rate: ["zuschlag:emg"], amount: ["paid:emg"]}
    hmg: {quantity: ["days:hmg"], rate: ["zuschlag:hmg"], amount: ["paid:hmg"]}
    keg: {quantity: ["days:keg"], rate: ["zuschlag:keg"], amount: ["paid:keg"]}
    ausagg: {quantity: ["days:ausagg"], rate: ["zuschlag:ausagg"], amount: ["paid:ausagg"]}
    wlg: {quantity: ["days:wlg"], rate: ["zuschlag:wlg"], amount: ["paid:wlg"]}
    rgg: {quantity: ["days:rgg"], rate: ["zuschlag:rgg"], amount: ["paid:rgg"]}
    eigene: {quantity: ["days:eigene"], rate: ["zuschlag:eigene"], amount: ["paid:eigene"]}
    blg: {quantity: ["days:blg"], rate: ["zuschlag:blg"], amount: ["paid:blg"]}
    kagg: {quantity: ["days:kagg"], rate: ["zuschlag:kagg"], amount: ["paid:kagg"]}
    krankengeld:
      quantity: ["days:kagg", "own:krankengeld_44", "own:krankengeld_45"]
      rate: ["zuschlag:kagg"]
      amount: [krankengeld]
    krankengeld_44: {quantity: ["own:krankengeld_44"]}
    krankengeld_45: {quantity: ["own:krankengeld_45"]}
    summe_sla: {amount: [summe_sla]}
    bas_korrekturen_mit_blg: {amount: [bas_with_blg]}
    bas_korrektur_laokg: {quantity: ["bas:laokg"]}
    bas_korrektur_krankengeld: {quantity: ["bas:krankengeld"]}
    zuweisungsfaktor_laokg: {rate: ["factor:laokg"]}
    zuweisungsfaktor_krankengeld: {rate: ["factor:krankengeld"]}
    korrekturfaktor_laokg: {rate: ["factor:laokg"], amount: ["effect:laokg"]}
    korrekturfaktor_krankengeld: {rate: ["factor:krankengeld"], amount: ["effect:krankengeld"]}
    risikopool: {quantity: [above_threshold], amount: [pool]}
    verwaltung:
      quantity: [insured_days, for_spending]
      rate: [verwaltung_je_tag, verwaltung_je_euro]
      amount: [verwaltung]
    verwaltung_je_tag: {rate: [verwaltung_je_tag]}
    verwaltung_je_tag_knappschaft: {rate: [knappschaft]}
    verwaltung_je_euro: {rate: [verwaltung_je_euro]}
    zuweisungsfaktor_verwaltung_je_tag: {rate: ["factor:verwaltung_je_tag"]}
    zuweisungsfaktor_verwaltung_je_euro: {rate: ["factor:verwaltung_je_euro"]}
    verwaltung_kuerzung:
      quantity: [insured_days, for_spending]
      rate: [verwaltung_je_tag, verwaltung_je_euro]
      amount: [cut]
    satzung_ermessen: {quantity: [insured_days], rate: [satzung], amount: ["product:satzung_ermessen"]}
    satzung_ermessen_je_tag: {rate: [satzung]}
    zuweisungsfaktor_satzung_ermessen: {rate: ["factor:satzung_ermessen"]}
    dmp: {quantity: [dmp_days], rate: [dmp_rate], amount: ["product:dmp"]}
    dmp_pauschale_je_tag: {rate: [dmp_rate]}
    versichertentage_dmp: {quantity: [dmp_days]}
    mitglieder: {quantity: [members], rate: [per_member], amount: ["product:mitglieder"]}
    anpassung_je_mitglied: {rate: [per_member]}
    mitgliederzahl: {quantity: [members]}
    vorsorge: {quantity: [participants], amount: [vorsorge]}
    summe: {amount: [sum]}
    innovationsfonds: {quantity: [insured_days], amount: [innovationsfonds]}
    zuweisungen_nach_abzug: {amount: [deduction]}
  monatlich:
    grundpauschale_je_monat: {rate: [monthly_grundpauschale]}
    menge: {quantity: [heads]}
    summe: {quantity: [heads], rate: [monthly_zuschlaege], amount: [monthly_sum]}
    risikoadjustierte_grundpauschale: {quantity: [heads], rate: [monthly_zuschlaege], amount: [adjusted]}
    grundzuweisung_verwaltung:
      quantity: [adjusted]
      rate: ["monthly_verwaltung:monat", "monthly_verwaltung:euro"]
      amount: ["grundzuweisung:verwaltung"]
    verwaltung_je_tag: {rate: ["monthly_verwaltung:tag"]}
    verwaltung_je_monat: {rate: ["monthly_verwaltung:monat"]}
    verwaltung_je_euro: {rate: ["monthly_verwaltung:euro"]}
    angleichungsfaktor_verwaltung: {rate: ["levelling:verwaltung"]}
    grundzuweisung_satzung_ermessen: {rate: ["monthly_satzung:monat"], amount: ["grundzuweisung:satzung_ermessen"]}
    satzung_ermessen_je_tag: {rate: ["monthly_satzung:tag"]}
    satzung_ermessen_je_monat: {rate: ["monthly_satzung:monat"]}
    angleichungsfaktor_satzung_ermessen: {rate: ["levelling:satzung_ermessen"]}
    grundzuweisung_dmp: {rate: ["dmp_rate:monat"]}
    veraenderung_je_mitglied: {rate: [monthly_per_member]}
