from emgstudio.cli.main import main

raise SystemExit(main())
