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

-- A number has three classes: its first digit shows heaps, its magnitude tails, and its being 0 whom it concerns.
klassen as (
    select
        lieferung_id, betriebsnummer, schicht, thema, anzahl,
        spalte || unnest([' of about {}', ' from {}', ' {}']) as merkmal,
        unnest([rsa_fn.ungefaehr(zahl), rsa_fn.groessenordnung(zahl), if(zahl = 0, 'at', 'not') || ' 0 in ' || schicht])
            as klasse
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
        ('PZN with up to {} packs at a time', 'hoechstens', 'rsa_fn.ungefaehr(rsa_fn.eine_stelle(wert))'),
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
    -- Diagnoses and prescriptions reach a Kasse by region, so the Land takes the place of age and sex.
    select
        lieferung_id, betriebsnummer, left(kreis, 2) as land, 'meldungen', count(*), '{}',
        if(zeilen = 0, 'no rows', 'rows') || ' in the Land ' || land
    from {{ ref('probe_personen') }}
    group by all
    union all
    select
        lieferung_id, betriebsnummer, schicht, unnest(['kodes', 'verlauf']), count(*),
        unnest(['rows for {}', 'DxG with {}']),
        unnest([dxg.dxg, format(
            '{} in {} of the quarters', if(tabelle = 'sa500', if(hauptdiagnose, 'a', 'no') || ' Hauptdiagnose and ', '')
            || if(tabelle = 'sa400', 'drugs', 'outpatient diagnoses'), if(tabelle = 'sa400', behandelt, quartale)
        )])
    from {{ ref('probe_krankheiten') }}
    inner join {{ ref('probe_lieferungen') }} using (stamm_id)
    inner join {{ ref('dxg_regeln') }} as dxg using (dxg_id)
    where case tabelle when 'sa600' then quartale > 0 when 'sa500' then stationaer when 'sa400' then behandelt > 0 end
    group by lieferung_id, betriebsnummer, schicht, tabelle, dxg.dxg, quartale, behandelt, hauptdiagnose
)

select lieferung_id, betriebsnummer, schicht, 'verteilung_' || thema as pruefung, merkmal, klasse, sum(anzahl) as anzahl
from klassen
where schicht is not null and klasse is not null
group by all
