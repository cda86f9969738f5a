packages:
  - .
  - packages/*
  - examples
  - test

# Hosts are optional peers; only the packages that test against them install them.
autoInstallPeers: false
