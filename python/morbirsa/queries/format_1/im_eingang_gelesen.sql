-- The input tables that the database does not hold but reads in place.
select view_name as tabelle from duckdb_views()
where schema_name = 'eingabe'
