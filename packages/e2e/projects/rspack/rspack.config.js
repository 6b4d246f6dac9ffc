const cachedprop = require('@cachedprop/unplugin/rspack');

module.exports = {
  entry: './src/main.ts',
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [{ test: /\.ts$/, loader: 'builtin:swc-loader' }] },
  plugins: [cachedprop()],
};
