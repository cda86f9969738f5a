# The word lists are installed apart from the workspace, so that only training fetches them.
packages:
  - .
