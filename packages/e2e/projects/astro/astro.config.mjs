import cachedprop from '@cachedprop/unplugin/vite';

export default { vite: { plugins: [cachedprop()] } };
