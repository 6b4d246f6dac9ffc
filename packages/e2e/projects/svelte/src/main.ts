import { mount } from 'svelte';
import Plain from './Plain.svelte';
import Typed from './Typed.svelte';
import Shop from './Shop.svelte';

const target = document.querySelector('main')!;
mount(Plain, { target, props: { id: 'Plain' } });
mount(Typed, { target, props: { id: 'Typed' } });
mount(Shop, { target });
