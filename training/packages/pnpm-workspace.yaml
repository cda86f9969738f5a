# These packages are installed apart from the workspace, so that `npm test` never fetches them.
packages:
  - .
