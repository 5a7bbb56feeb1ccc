"""`dbt build` without dbt, for the tests and the mutation and damage runs. dbt compiles the project once."""
