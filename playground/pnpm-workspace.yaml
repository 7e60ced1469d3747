# A workspace of its own, so that the root's install stays quick. React, the parser and the tools are the root's.
nodeLinker: hoisted
autoInstallPeers: false
ignoreScripts: true
