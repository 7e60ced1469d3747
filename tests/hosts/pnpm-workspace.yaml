# A workspace of its own, so that the root's install stays quick. The apps under test resolve their packages from here.
nodeLinker: hoisted
autoInstallPeers: false
ignoreScripts: true
packages:
  - vite-7
  - babel-8
  - next-15
  - frameworks
