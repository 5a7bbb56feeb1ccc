select * from meldungen order by rang
