packages:
  - packages/*
  - packages/e2e/nest-lowest
  - examples

# Packages name each other by plain version, so that npm can pack and install them too.
linkWorkspacePackages: true
saveWorkspaceProtocol: false
ignoreScripts: true
