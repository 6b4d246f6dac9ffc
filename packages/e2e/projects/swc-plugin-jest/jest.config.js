const jsc = {
  parser: { syntax: 'typescript', decorators: true },
  experimental: { runPluginFirst: true, plugins: [['@cachedprop/swc-plugin', {}]] },
};

module.exports = {
  transform: { '\\.ts$': ['@swc/jest', { jsc }] },
};
