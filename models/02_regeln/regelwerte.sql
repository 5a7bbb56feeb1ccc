-- § 8 Abs. 4 RSAV: the rules of the Ausgleichsjahr, the user's own included.
with geltend as ({{ geltende_regeln('regeln', 'name') }})

select name, wert, quelle, eigene from geltend
