-- § 7 Abs. 6 RSAV: under the var `strict`, any warning stops the build before the results are written.
select
    case
        when count(*) > 0 then rsa_fn.stopp(
            string_agg(meldungen.zeile, chr(10) order by meldungen.rang) || chr(10)
            || 'The input is refused for these warnings, as strict is set.'
        )
    end::text as fehler
from {{ ref('meldungen') }} as meldungen, {{ ref('ausgabe') }} as ausgabe
where meldungen.warnung and ausgabe.streng
