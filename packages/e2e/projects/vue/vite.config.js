import cachedprop from '@cachedprop/unplugin/vite';
import vue from '@vitejs/plugin-vue';

export default { plugins: [cachedprop(), vue()] };
