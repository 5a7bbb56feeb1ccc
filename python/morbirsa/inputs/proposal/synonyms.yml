# Regular expressions for names in lower case, with umlauts spelt out and without blanks, punctuation and units.

# A file or a sheet whose name holds one of these words, or the table's own name
tables:
  sa100: satzart100|stammdaten|versichertenstamm
  sa110: satzart110
  sa111: satzart111
  sa400: satzart400|verordnung
  sa500: satzart500
  sa600: satzart600
  sa700: satzart700
  sa701: satzart701
  sa703: satzart703
  sa821: satzart821
  fusionen: fusion|vereinigung
  hmg_basis: basisjahr
  hmg_ausnahmen: ausnahme
  hierarchie: dominanz

# The whole header of a column. `table.column` takes the place of `column`.
columns:
  berichtsjahr: jahr|bj|bjahr|berjahr|datenjahr|kalenderjahr|leistungsjahr|meldejahr
  meldung: meldungsart|meldeart|artdermeldung|emkm|lieferung
  betriebsnummer: (haupt|kassen)?(betriebsn(umme)?r|betrnr|bbnr|bnr|btnr)(de[rs]\w+|kk|kasse)?|(kranken)?kasse(nn(umme)?r)?|kk
  pseudonym: (versicherten|vers|personen)(pseudonym|id|kennung|n(umme)?r)|psid|pid|vsid|pseudo(nymdesversicherten)?
  geburtsjahr: gebjahr|gebj|gj|jahrgang
  geschlecht: geschl|sex|geschlechts(kennzeichen|bezug|grenze|beschraenkung|einschraenkung)
  ags: (amtlicher)?(gemeinde|regional|kreis)(schluessel|kennziffer)|gkz|ars|wohnort|wohnkreis
  versichertentage: (anzahl(der)?)?(versichertentage|verstage|versicherungstage)|vt|tage|versichertenzeit
  tage_krankengeld: \w*(krankengeld|kg)\w*(tage|anspruch)|\w*tage\w*(krankengeld|kg)\w*
  wohnstaat: wohnland|wohnsitzstaat|laenderkennzeichen|lkz
  tage_ausland: \w*ausland\w*
  tage_kostenerstattung_13: \w*(kostenerst|ke|keg)\w*13\w*
  tage_kostenerstattung_53: \w*(kostenerst|ke|keg)\w*53\w*
  tage_dmp: \w*dmp\w*
  tage_erwerbsminderung: \w*erwerbsmind\w*|(emr?|emg)tage|tage(emr?|emg)
  blutreinigung: \w*(blutreinigung|dialyse)\w*
  verstorben: \w*verstorben\w*|tod|gestorben|todeskennzeichen
  letzter_tag: \w*letzte[rn]tag\w*|stichtag(skennzeichen)?
  ruhend: \w*ruhend\w*
  verordnungsdatum: (vo|verordnungs|rezept|ausstellungs)(dat(um)?|tag)|datum(derverordnung)?
  pzn: pharmazentraln(umme)?r|pzn8
  packungen: (anzahl|menge)(der)?(packungen|einheiten)?|packungs(an)?zahl|(mengen)?faktor
  entlassungsmonat: entl(assungs?)?(monat|dat(um)?)?|monatderentlassung
  icd: icd(10)?(gm)?(\d{4})?([ck]ode|schluessel)?|diagnose([ck]ode|schluessel)?|diag|[ck]ode
  art: diagnose(art|typ)|artderdiagnose|hauptnebendiagnose|hdnd
  quartal: (leistungs|behandlungs|abrechnungs)quartal|q|qu|quart
  qualifizierung: (diagnosen?)?(sicherheit|qualifizierung|qualifikation)|diagsich|qualifizierer|zusatzkennzeichen
  hlb1: hlb0?1[a-z]*|(ausgaben)?aerzte
  hlb2: hlb0?2[a-z]*|(ausgaben)?zahnaerzte
  hlb3: hlb0?3[a-z]*|(ausgaben)?(apotheken?|arzneimittel)
  hlb4: hlb0?4[a-z]*|(ausgaben)?krankenha(us|euser)
  hlb5: hlb0?5[a-z]*|sonstige((leistungs)?ausgaben|leistungen)?
  hlb6: hlb0?6(krankengeld)?|krankengeld
  hlb6a: (hlb0?6[ab]?)?(brutto)?krankengeld((nach)?44(sgbv)?)?|hlb0?6
  hlb6b: \w*(kinderkrankengeld|krankengeld(nach)?45|krankengeldkind)\w*
  hlb7: hlb0?7[a-z]*|\w*(dialyse|blutreinigung)\w*
  kassen.name: (kranken)?kasse(nname)?|bezeichnung|namederk\w+
  name: parameter|kenngroesse|bezeichnung|groesse
  wert: betrag|value
  nachfolger: \w*nachfolge\w*|aufnehmende\w*|neuebetriebsnummer|betriebsnummerneu
  datum: (fusions|vereinigungs)datum|stichtag|gueltigab
  leistungsausgaben: beruecksichtigungsfaehigeleistungsausgaben|la
  krankengeld_44: (netto)?krankengeld(nach)?44\w*
  krankengeld_45: (netto)?(kinderkrankengeld|krankengeld(nach)?45)\w*
  nicht_morbiditaet: nichtmorbi\w*
  ausland: \w*ausland\w*
  verwaltung: (netto)?verwaltungs(ausgaben|kosten)
  satzung_ermessen: satzungs?(und)?ermessen\w*
  monat: berichtsmonat|mon
  mitglieder: (anzahl(der)?)?mitglieder(zahl)?
  versicherte: (anzahl(der)?)?versicherten?(zahl)?
  dxg: dxg(n(umme)?r|[ck]ode)?|dxgruppe|diagnosegruppe
  hmg: h?mg(n(umme)?r|[ck]ode)?|(hierarchisierte)?morbiditaetsgruppe
  krankheit: (krankheits?|kh)(n(umme)?r|id)|n(umme)?r(der)?krankheit|kh
  alter_min: alter(von|ab)|mindestalter|minalter|unterealtersgrenze|altersgrenzeunten|von
  alter_max: alterbis|hoechstalter|maxalter|oberealtersgrenze|altersgrenzeoben|bis
  arzneimittel: arzneimittel(zuordnung|kriterium|pruefung|validierung)|(aufgreif)?kriteri(um|en)
  verlauf: (krankheits)?verlauf(sform)?|akutchronisch|chronischakut
  stationaer_erforderlich: (nur)?stationaer(erf)?|(aufgreif)?kriteri(um|en)
  dominant: dominante\w*|dominierende\w*|hoehere\w*|h?mg
  dominiert: dominiert\w+|nachrangige\w*|niedrigere\w*|verdraengt\w*
  atc: atc([ck]odes?|schluessel)?|wirkstoff(e|[ck]ode)?
  ddd_je_packung: (anzahl)?ddd((pro|je)?(packung|pck|pk))?|tagesdosen\w*
  kreis: kreis(schluessel|kennziffer|n(umme)?r|id)|kkz|ags5?|kennziffer
  rgg: regionalgruppe|regionalerisikogruppe
  risikogruppe: gruppe|risikomerkmal|merkmal
  gewichtungsfaktor: gewicht|faktor
  zu_abschlag_je_tag: zu(schlag|(und|bzw|oder)?abschlag)((je|pro)(versicherten)?tag)?

# What the values of a column look like, where that says enough. In upper case, as they stand in a cell.
contents:
  pseudonym: '[0-9A-Z]{19}|[0-9A-Z]{38}'
  meldung: EM|KM|ERSTMELDUNG|KORREKTURMELDUNG
  icd: '[A-Z]\d\d(\.?\d\d?)?[-.+*!†# GVZALRB]*'
  qualifizierung: '[GVZA]|GESICHERT'
  verordnungsdatum: '\d{4}-\d\d-\d\d.*|\d\d?\.\d\d?\.\d{2,4}|\d\d-?[A-Z]{3}-?\d{2,4}|20\d\d[01]\d[0-3]\d'
  entlassungsmonat: 20\d\d-?(0[1-9]|1[0-2])
  berichtsjahr: 20[0-4]\d
  geburtsjahr: 19\d\d|20[0-4]\d
  dxg: DXG ?\d+\b.*
  hmg: HMG ?\d+\b.*
  dominiert: HMG ?\d+\b.*
  dominant: HMG ?\d+\b.*
  atc: '[A-Z]\d\d[A-Z]{1,2}(\d\d)?\b.*'
  rgg: RGG ?\d+
  arzneimittel: KEINE|OBLIGAT|KLINISCHE.RELEVANZ
  verlauf: AKUT|CHRONISCH
