export default defineNuxtConfig({
  modules: ['@cachedprop/unplugin/nuxt'],
});
