packages:
  - packages/*
  - apps/*
  - "!apps/example-*"
onlyBuiltDependencies:
  - esbuild
