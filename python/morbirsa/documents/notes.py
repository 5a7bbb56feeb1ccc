"""The notes of a run (the model `hinweise`) in German, for the Bescheid."""

import re

_GERMAN = {
    r"ILLUSTRATIVE.*": "ILLUSTRATIVE DATEN: Daten und Klassifikation sind synthetisch, nicht die amtlichen Anlagen.",
    r"Own rule: (.*)": r"Eigene Regel: \1",
    r"Own rules: (\d+) rows of (\w+),.*": r"Eigene Regeln: \1 Zeilen in \2.",
    r"Carried over from (\d+) unchecked.* for (\d+) are not.*": (
        r"Festlegungen und Verfahrensbestimmung für \2 liegen nicht vor; die Regeln von \1 sind ungeprüft übernommen."
    ),
    r"einnahmen_gesundheitsfonds is taken to contain the (\S+) EUR.*": (
        r"Die \1 EUR nach § 271 Abs. 4 SGB V gelten als in den Einnahmen des Gesundheitsfonds enthalten."
    ),
    r"(\S+) EUR are added to the volume.*": r"Das Zuweisungsvolumen ist um \1 EUR erhöht (§ 271 Abs. 4 SGB V).",
    r"(\S+) EUR are taken from the volume.*": (
        r"Zuweisungsvolumen und Verwaltungsausgaben sind um \1 EUR bereinigt (§ 271 Abs. 8 SGB V)."
    ),
    r"The correction is computed anew.*": "Die Korrektur ist wie ein Jahresausgleich vollständig neu berechnet.",
    r"The Zuschläge of the WLG follow.*": "Die Zuschläge der WLG folgen einer eigenen Methode, nicht der des BAS.",
    r"The estimate under § 21.*": "Die Schätzung nach § 21 Abs. 2 RSAV folgt einer eigenen Methode, nicht der des BAS.",
    r"Computed because another Lauf.*": "Dieser Lauf ist berechnet, weil ein anderer auf ihm aufbaut.",
    r"Grouping skipped.*": "Die Besetzung der Risikogruppen ist vorgegeben.",
    r"Regression and exclusion of HMG skipped.*": "Die Gewichtungsfaktoren sind vorgegeben.",
    r"Regression, Zuschläge and key figures skipped.*": "Zuschläge und Kenngrößen sind vorgegeben.",
    r"Risikopool not computed.*": "Die Beträge des Risikopools sind vorgegeben.",
    r"Risikopool not corrected.*": "Der Risikopool ist nicht korrigiert (§ 14 Abs. 3 Satz 2 RSAV).",
    r"No HMG excluded.*": "Mangels Vergleichsbesetzung ist keine HMG ausgeschlossen (§ 19 RSAV).",
    r"No Korrekturbeträge.*": "Für Korrekturbeträge fehlen frühere Läufe oder Monate der KM1 oder KM7.",
    r"(\w+) lacks the month (\d+),.*": r"In \1 fehlt der Monat \2; der Vormonat ist angesetzt (VB M.1, N.1).",
    r"The Zuschläge given for the correction.*": "Die Korrektur hat eigene Zuschläge (§ 18 Abs. 5 RSAV).",
    r"(\w+) not used:.*": r"Die Tabelle \1 ist nicht verwendet.",
    r"(\w+) is not given and taken as 1.": r"Der Faktor \1 ist nicht vorgegeben und mit 1 angesetzt.",
    r"The Korrekturfaktoren are computed from.*": (
        "Die Korrekturfaktoren sind aus den Kassen der Eingabe berechnet; diese müssen die ganze GKV sein."
    ),
    r"Skipped for lack of input.*": "Weitere Berechnungen der RSAV sind mangels Eingaben ausgelassen.",
}
OTHER = "Weitere Hinweise zu diesem Lauf stehen in hinweise.csv."


def in_german(note: str) -> str:
    for pattern, german in _GERMAN.items():
        if found := re.fullmatch(pattern, note):
            text = re.sub(r"(?<=\d),(?=\d{3})", ".", found.expand(german))
            return re.sub(r"(?<== )(-?\d+)\.(?=\d)", r"\1,", text)
    return OTHER
