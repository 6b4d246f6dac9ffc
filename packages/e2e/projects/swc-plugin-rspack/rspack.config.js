const jsc = {
  parser: { syntax: 'typescript', decorators: true },
  experimental: { runPluginFirst: true, plugins: [['@cachedprop/swc-plugin', {}]] },
};

module.exports = {
  entry: './src/main.ts',
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [{ test: /\.ts$/, loader: 'builtin:swc-loader', options: { jsc } }] },
};
