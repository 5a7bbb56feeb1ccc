-- § 18 Abs. 4 RSAV: where the result files go. It stands apart from `einstellungen`, so that another folder needs no
-- new calculation.
{{ als_zeile(ausgabe()) }}
