import type { NextConfig } from 'next';

const loader = '@cachedprop/swc/loader';

const nextConfig: NextConfig = {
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

export default nextConfig;
