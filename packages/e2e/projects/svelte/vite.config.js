import cachedprop from '@cachedprop/unplugin/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';

export default { plugins: [cachedprop(), svelte()] };
