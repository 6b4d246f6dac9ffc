import cachedprop from '@cachedprop/unplugin/vite';

export default { plugins: [cachedprop()] };
