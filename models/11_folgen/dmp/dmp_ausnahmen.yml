models:
  - name: dmp_ausnahmen
    description: >-
      § 24 Abs. 2a RSAV: the quarters whose Dokumentationen do not count as missing. One row for the exception, and one
      for its proviso.

unit_tests:
  - name: the_proviso_takes_2019_out_of_the_exception
    description: >-
      § 24 Abs. 2a RSAV: the exception runs from the first quarter of 2019 (number 4 * 2019) to the last of 2021. Under
      the proviso of Nr. 1 it begins with 2020, for an end up to 25 March 2021.
    model: dmp_ausnahmen
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select
            20191 as dmp_ausnahme_von, 20214 as dmp_ausnahme_bis, 20194 as dmp_vorbehalt_bis,
            20210325 as dmp_vorbehalt_stichtag
    expect:
      format: csv
      rows: |
        vorbehalt,von,bis
        false,8076,8087
        true,8080,8087
