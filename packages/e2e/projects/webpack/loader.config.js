module.exports = {
  entry: './src/main.ts',
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      { test: /\.[cm]?[jt]sx?$/, enforce: 'pre', loader: '@cachedprop/swc/loader' },
      { test: /\.ts$/, loader: 'swc-loader' },
    ],
  },
};
