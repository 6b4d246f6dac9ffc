const cachedprop = require('@cachedprop/unplugin/webpack');

module.exports = {
  entry: './src/main.ts',
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [{ test: /\.ts$/, loader: 'swc-loader' }] },
  plugins: [cachedprop()],
};
