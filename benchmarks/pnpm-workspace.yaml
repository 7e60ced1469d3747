# A workspace of its own, so that the root's install stays quick.
nodeLinker: hoisted
ignoreScripts: true
