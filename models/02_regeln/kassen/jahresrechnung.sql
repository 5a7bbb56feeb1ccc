-- § 4 RSAV, FL 2.1.1, 2.1.2, VB B.6.a, P.6.a: the KJ1, given in sums or by account.
with posten as (select * replace (if(abzug, -betrag, betrag) as betrag) from {{ ref('konten_gebucht') }})

select * from {{ eingabe('kj1') }}
union all by name
select
    berichtsjahr,
    betriebsnummer,
    {% for position in ['krankengeld_44', 'krankengeld_45', 'nicht_morbiditaet', 'ausland', 'verwaltung',
        'satzung_ermessen'] %}
        sum(if(position = '{{ position }}', betrag, 0))::decimal(18, 4) as {{ position }},
    {% endfor %}
    sum(if(position in ('verwaltung', 'satzung_ermessen', 'keine'), 0, betrag))::decimal(18, 4) as leistungsausgaben
from posten
group by all
