const loader = '@cachedprop/swc/loader';

export default {
  turbopack: {
    rules: {
      '*.{ts,tsx,js,jsx}': {
        condition: { all: [{ not: 'foreign' }, { content: /['"]cachedprop['"]/ }] },
        loaders: [loader],
      },
    },
  },
  // For `next build --webpack`.
  webpack(config) {
    config.module.rules.push({
      test: /\.[jt]sx?$/,
      exclude: /node_modules/,
      enforce: 'pre',
      loader,
    });
    return config;
  },
};
