packages:
  - packages/*
ignoredBuiltDependencies:
  - '@swc/core'
  - esbuild
