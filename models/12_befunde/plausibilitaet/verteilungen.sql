-- § 7 Abs. 1 RSAV: how the values of each person-level column fall into classes, by Kasse, age and sex. `{}` in
-- `merkmal` stands for the class.
with stammsaetze as (
    select *, rsa_fn.schicht(lebensalter, geschlecht) as schicht from {{ ref('probe_stammsaetze') }}
),

zahlen as (
    {% for thema, zeilen, spalten in [
        ('stammdaten', 'stammsaetze', 'tage|blutreinigung|verstorben|letzter_tag|ruhend'),
        ('ausgaben', ref('probe_ausgaben'), 'hlb'), ('meldungen', ref('probe_personen'), 'zeilen|kodes'),
    ] %}
        select
            lieferung_id, betriebsnummer, schicht, '{{ thema }}' as thema, spalte, rsa_fn.eine_stelle(wert) as zahl,
            count(*) as anzahl
        from (select lieferung_id, betriebsnummer, schicht, columns('{{ spalten }}')::double from {{ zeilen }}) as breit
        unpivot (wert for spalte in (columns('{{ spalten }}')))
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- A number has three classes: its first digit shows heaps, its magnitude tails, and its being 0 whom the column concerns.
klassen as (
    select
        lieferung_id, betriebsnummer, schicht, thema, anzahl,
        spalte || unnest([' of about {}', ' from {}', ' {}']) as merkmal,
        unnest([
            rsa_fn.ungefaehr(zahl), rsa_fn.groessenordnung(zahl), if(zahl = 0, 'at 0 in ', 'other than 0 in ') || schicht
        ]) as klasse
    from zahlen
    -- A column that the Lauf does not read may be left empty. For those that it reads there are bounds.
    qualify bool_or(zahl != 0) over (partition by lieferung_id, betriebsnummer, spalte)
    union all
    select
        stamm_id, betriebsnummer, unnest(['', schicht, '']), unnest(['stammdaten', 'alter', 'kreise']), count(*),
        unnest(['{}', 'the age {}', 'the Kreis {}']), unnest([schicht, lebensalter::text, kreis])
    from {{ ref('probe_versicherte') }}
    group by stamm_id, betriebsnummer, schicht, lebensalter, kreis
    union all
    {% for merkmal, wert, klasse in [
        ('codes that begin with {}', 'left(kode, 1)', 'wert'),
        ('codes that begin with {}...', "left(kode, 2 + (tabelle = 'sa400')::integer)", 'wert'),
        ('codes that end in {}', "if(tabelle = 'sa400', null, kode[4:])", 'wert'),
        ('codes in just the quarters {}', 'quartale', 'rsa_fn.quartalsliste(wert)::text'),
        ('codes marked {}', 'art', 'wert'),
        ('PZN with about {} packs', 'packungen', 'rsa_fn.ungefaehr(rsa_fn.eine_stelle(wert))'),
        ('PZN with a prescription from week {} of a month on', 'woche', 'wert::text'),
    ] %}
        select lieferung_id, betriebsnummer, schicht, 'kodes', anzahl, '{{ merkmal }}', {{ klasse }}
        from (
            select lieferung_id, betriebsnummer, schicht, {{ wert }} as wert, count(*) as anzahl
            from {{ ref('probe_meldungen') }}
            group by all
        ) as gezaehlt
        union all
    {% endfor %}
    select lieferung_id, betriebsnummer, schicht, 'kodes', count(*), 'diagnoses of {}', dxg.dxg
    from {{ ref('probe_krankheiten') }}
    inner join {{ ref('probe_lieferungen') }} using (stamm_id)
    inner join {{ ref('dxg_regeln') }} as dxg using (dxg_id)
    where (tabelle = 'sa600' and quartale > 0) or (tabelle = 'sa500' and stationaer)
    group by all
)

select lieferung_id, betriebsnummer, schicht, 'verteilung_' || thema as pruefung, merkmal, klasse, sum(anzahl) as anzahl
from klassen
where schicht is not null and klasse is not null
group by all
