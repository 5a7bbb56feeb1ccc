{# The law's roundings, calendar and recurring rules, as SQL functions. #}
{% macro rechenregeln() %}

    -- VB Vorbemerkungen: what the BAS announces is rounded to 12 decimals, halves away from zero.
    create or replace macro rsa_fn.bekanntgabe(wert) as wert::decimal(28, 12);

    create or replace macro rsa_fn.auf_cent(betrag) as betrag::decimal(18, 2);

    -- One of so many equal parts of an amount, rounded down to the cent.
    create or replace macro rsa_fn.teil_in_ganzen_cent(betrag, teile) as
    rsa_fn.auf_cent((betrag * 100)::bigint // teile * 0.01);

    -- An amount that is computed further keeps 12 decimals, so that it can be multiplied exactly.
    create or replace macro rsa_fn.zwischenbetrag(betrag) as betrag::decimal(28, 12);

    -- The amount of an item, to 24 decimals and up to 10^14 euros. The first product keeps 12 decimals, which is exact
    -- for days and heads. An item without a quantity does not apply and is 0.
    create or replace macro rsa_fn.produkt(menge, satz, faktor) as
    if(menge is null, 0, rsa_fn.zwischenbetrag(menge * satz) * faktor::decimal(28, 12));

    -- VB F.2.c: an aggregate. A Kasse's amounts, divided by its insured.
    create or replace macro rsa_fn.je_versicherten(betrag, versicherte) as
    rsa_fn.bekanntgabe(sum(betrag) / max(versicherte));

    -- VB K: an aggregate. The mean of merged Kassen's rates; a single Kasse's rate stays as it is in every digit.
    create or replace macro rsa_fn.gewichteter_satz(satz, versicherte) as
    if(count(*) = 1, max(satz), rsa_fn.bekanntgabe(sum(versicherte * satz) / sum(versicherte)));

    create or replace macro rsa_fn.kalendertage(jahr) as dayofyear(make_date(jahr, 12, 31))::smallint;

    create or replace macro rsa_fn.tage_im_zeitraum(jahr, zeitraum) as
    if(zeitraum = 'H1', dayofyear(make_date(jahr, 6, 30)), rsa_fn.kalendertage(jahr))::smallint;

    -- § 2 Abs. 2 RSAV: the age in a year.
    create or replace macro rsa_fn.alter_im_jahr(jahr, geburtsjahr) as greatest(jahr - geburtsjahr, 0)::smallint;

    -- § 268 Abs. 1 Satz 2 SGB V: the Risikopool's share of the spending above the threshold.
    create or replace macro rsa_fn.risikopoolbetrag(ausgaben, schwellenwert, quote) as
    (greatest(ausgaben::decimal(28, 8) - schwellenwert, 0)::decimal(28, 8) * quote)::decimal(18, 8);

    -- FL 1.5: the sex code 2 is male; "fehlend" and "divers" go with female.
    create or replace macro rsa_fn.maennlich(geschlecht) as geschlecht = 2;

    -- Aggregate: the value on which all rows that have one agree, or null.
    create or replace macro rsa_fn.einheitlich(wert) as if(min(wert) = max(wert), min(wert), null);

    -- An ICD code without dot and marks, in upper case. A qualifier and a side may follow it, as in M16.1 G L.
    {% set seite = '(?:[LRB]|LI|RE|BDS|LINKS|RECHTS|BEIDSEITIG|BEIDSEITS)?' %}
    {% set zusatz = '([GVZA]|VA|ZN|GESICHERT|VERDACHT|ZUSTANDNACH|AUSSCHLUSS|AUSGESCHLOSSEN)?' %}
    {% set mit_zusatz = '^([A-Z][0-9]{2,4})' ~ seite ~ zusatz ~ seite ~ '$' %}
    create or replace macro rsa_fn.icd_kode(icd) as
    regexp_replace(regexp_replace(upper(icd), '[^A-Z0-9]', '', 'g'), '{{ mit_zusatz }}', '\1');

    -- The letter of that qualifier, or ''.
    create or replace macro rsa_fn.icd_qualifizierung(icd) as
    left(regexp_extract(regexp_replace(upper(icd), '[^A-Z0-9]', '', 'g'), '{{ mit_zusatz }}', 2), 1);

    create or replace macro rsa_fn.jahr_des_monats(jjjjmm) as jjjjmm // 100;

    create or replace macro rsa_fn.quartal_des_monats(jjjjmm) as ((jjjjmm % 100 + 2) // 3)::tinyint;

    -- VB D.2.c, R.2.c, FL 1.8: an AusAGG corresponds to the AGG with the same number.
    create or replace macro rsa_fn.korrespondierende_ausagg(agg) as 'Aus' || agg;

    -- The lower bound of an amount's class, as in the GKV-Spitzenverband's RSA-Kennzahlenbooklet 2016, table 47.
    {% set grenzen = [0, 1000, 2500, 5000, 10000, 25000, 50000, 100000, 500000] %}
    create or replace macro rsa_fn.betragsklasse(betrag) as
    case {% for grenze in grenzen[1:] %}when betrag < {{ grenze }} then {{ grenzen[loop.index0] }} {% endfor %}
        else {{ grenzen[-1] }}
    end;

    -- The Merkmal `bewegung`: the first that applies.
    create or replace macro rsa_fn.bewegung(tod, geburt, abgang, zugang) as
    case when tod then 'tod' when geburt then 'geburt' when abgang then 'abgang' when zugang then 'zugang'
        else 'bestand'
    end;

    -- Ends the build with a message that the command line shows as bad input.
    create or replace macro rsa_fn.stopp(meldung) as
    error('<input-error>' || chr(10) || meldung || chr(10) || '</input-error>');

    -- A key figure from a map of them. One that is missing ends the build; benoetigte_werte lists them beforehand.
    create or replace macro rsa_fn.noetig(werte, name) as
    coalesce(werte[name], rsa_fn.stopp('kenngroessen has no value named ' || name || '.'));

    -- The name of a key figure that is fixed for each instalment, and again for each period that is corrected.
    create or replace macro rsa_fn.name_im_zeitraum(art, name, monat) as
    format('{}{}_{:02d}', if(art = 'abschlag', '', 'rueckwirkender_'), name, monat);

    -- VB M.1, N.1: the months of a statistic that stand for a corrected month. January takes the December before and
    -- February. The last month takes the one before it, if it is not yet available.
    create or replace macro rsa_fn.anzusetzende_monate(monat, letzter_monat, verfuegbar) as
    case
        when monat = 1 then [0, 2]
        when monat = letzter_monat and monat not in verfuegbar then [monat - 1]
        else [monat]
    end;

    -- VB F.1, L.1: a factor whose denominator is 0 is 1. datenqualitaet warns of it.
    create or replace macro rsa_fn.faktor(soll, ist) as rsa_fn.bekanntgabe(if(ist = 0, 1, soll / ist));

    -- VB F.1, J.1, L.1, O.2.b: a factor of the monthly procedure is fixed at 1, given under its name, or computed.
    create or replace macro rsa_fn.bescheidfaktor(soll, ist, eins, gegeben, werte, name) as
    case when eins then 1 when gegeben then rsa_fn.noetig(werte, name) else rsa_fn.faktor(soll, ist) end;

{% endmacro %}
