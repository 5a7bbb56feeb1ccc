-- § 18 RSAV: the Jahresausgleich of the reference year is that of the separate calculation in tests/python/plain.
{{ abgleich(
    hmg_zuordnung=ref('erwartet_hmg_zuordnung'),
    besetzung=ref('erwartet_besetzung'),
    gewichtungsfaktoren=ref('erwartet_gewichtungsfaktoren'),
    zuschlaege=ref('erwartet_zuschlaege'),
    zuweisungen=ref('erwartet_zuweisungen'),
) }}
