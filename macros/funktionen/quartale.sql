{# Technique: quarters as running numbers, so that the next quarter is one more, across the turn of a year too. #}
{% macro quartale() %}

    create or replace macro rsa_fn.quartalsnummer(jahr, quartal) as 4 * jahr + quartal - 1;

    create or replace macro rsa_fn.quartal_des_tages(datum) as rsa_fn.quartalsnummer(year(datum), quarter(datum));

    -- The rules write a quarter as year and digit: 20214.
    create or replace macro rsa_fn.quartal_der_regel(jjjjq) as
    rsa_fn.quartalsnummer(jjjjq::integer // 10, jjjjq::integer % 10);

    -- The rules write a day as eight digits: 20210325.
    create or replace macro rsa_fn.tag_der_regel(jjjjmmtt) as strptime(jjjjmmtt::integer::text, '%Y%m%d')::date;

    create or replace macro rsa_fn.quartalsende(datum) as last_day(date_trunc('quarter', datum) + interval 2 month);

    -- Every `intervall`-th quarter after that of the date `nach` and before that of the date `vor`, as a list.
    create or replace macro rsa_fn.quartale_zwischen(nach, vor, intervall) as
    range(rsa_fn.quartal_des_tages(nach) + intervall, rsa_fn.quartal_des_tages(vor), intervall);

{% endmacro %}
