// Builds a project once, and prints the milliseconds, with those for loading the plugin.
import { build } from 'vite';

const [root, plugin] = process.argv.slice(2) as [string, string];
const start = performance.now();
const plugins = plugin === 'true' ? [(await import('@cachedprop/unplugin/vite')).default()] : [];
await build({ root, configFile: false, logLevel: 'error', plugins });
console.log(performance.now() - start);
