import cachedprop from '@cachedprop/unplugin/vite'
import react, { reactCompilerPreset } from '@vitejs/plugin-react'
import babel from '@rolldown/plugin-babel'
import { defineConfig } from 'vite'

// https://vite.dev/config/
export default defineConfig({
  plugins: [cachedprop(), react(), babel({ presets: [reactCompilerPreset()] })],
})
