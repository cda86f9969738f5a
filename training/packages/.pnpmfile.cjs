// Training reads the text of these packages and runs none of them, so their own dependencies are
// not installed.
function readPackage(manifest) {
  if (manifest.name === 'banister-training-texts') return manifest;
  return {
    ...manifest,
    dependencies: {},
    optionalDependencies: {},
    peerDependencies: {},
    peerDependenciesMeta: {},
  };
}

module.exports = { hooks: { readPackage } };
