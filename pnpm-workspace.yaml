packages:
  - .
  - packages/*
  - examples
  - test

# Hosts are optional peers; only the packages that test against them install them.
autoInstallPeers: false

# Packages name each other by plain version, so that npm can pack them too.
linkWorkspacePackages: true
