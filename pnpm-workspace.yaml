packages:
  - packages/*
  - tests/*
  # It installs Next and the other hosts for itself.
  - '!tests/hosts'
ignoredBuiltDependencies:
  - '@swc/core'
  - esbuild
