packages:
  - packages/*
  - tooling/*
  - examples/*

onlyBuiltDependencies:
  - esbuild

updateNotifier: false

# Lets scripts set environment variables the same way on Windows.
shellEmulator: true
