import { createApp, h } from 'vue';
import Plain from './Plain.vue';
import Shop from './Shop.vue';
import Typed from './Typed.vue';

createApp(() => [h(Plain, { id: 'Plain' }), h(Typed, { id: 'Typed' }), h(Shop)]).mount('main');
