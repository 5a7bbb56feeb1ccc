-- § 4 RSAV, FL 2.1.1, 2.1.2, VB B.6.a, P.6.a: the KJ1, given in sums or by account. One row per Berichtsjahr and
-- reporting Kasse. The longest prefix decides an account's position; at equal length the user's row beats the seed's.
with zuordnung as (
    select *, 0 as von, 9999 as bis, true as eigene from {{ eingabe('kontenzuordnung') }}
    union all by name
    select *, false as eigene from {{ ref('konten') }}
),

gebucht as (
    select
        konten.berichtsjahr,
        konten.betriebsnummer,
        konten.konto,
        zuordnung.position,
        zuordnung.abzug,
        konten.betrag
    from {{ eingabe('kj1_konten') }} as konten
    left join zuordnung
        on starts_with(konten.konto, zuordnung.konto) and konten.berichtsjahr between zuordnung.von and zuordnung.bis
    qualify row_number() over (
        partition by konten.berichtsjahr, konten.betriebsnummer, konten.konto
        order by length(zuordnung.konto) desc, zuordnung.eigene desc
    ) = 1
),

posten as (
    select
        berichtsjahr,
        betriebsnummer,
        position,
        case
            when position is null then stopp(format('kontenzuordnung has no row for the account {}.', konto))
            when abzug and betrag < 0
                then stopp(format('kj1_konten: the account {} is deducted, so it must not be negative.', konto))
            when abzug then -betrag
            else betrag
        end as betrag
    from gebucht
)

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
