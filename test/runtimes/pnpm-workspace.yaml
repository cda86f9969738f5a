# The runtimes are installed apart from the workspace, so that `npm test` never fetches them.
packages:
  - .

# Their install scripts only put the binary from a platform's package into place.
onlyBuiltDependencies:
  - bun
  - deno
