import cachedprop from '@cachedprop/unplugin/rolldown';

export default { entry: 'src/main.ts', sourcemap: true, plugins: [cachedprop()] };
