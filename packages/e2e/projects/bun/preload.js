import cachedprop from '@cachedprop/unplugin/bun';

Bun.plugin(cachedprop({ compiler: 'babel' }));
