-- VB X: the Ausgleichsjahr and the Läufe asked for, and where the input lies. No other model reads a
-- var, except `ausgabe`.
{{ als_zeile(einstellungen()) }}
