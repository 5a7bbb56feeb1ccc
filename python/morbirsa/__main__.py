from morbirsa.cli import main

raise SystemExit(main())
