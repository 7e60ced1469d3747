packages:
  - packages/*
  - tests/*
ignoredBuiltDependencies:
  - '@swc/core'
  - esbuild
