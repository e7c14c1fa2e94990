from ecpcore.cli import main

raise SystemExit(main())
