"""The German Morbi-RSA: command line, file readers, solver and generator around the dbt project."""
