import { mount } from 'svelte';
import Plain from './Plain.svelte';
import Typed from './Typed.svelte';

const target = document.querySelector('main')!;
mount(Plain, { target, props: { id: 'Plain' } });
mount(Typed, { target, props: { id: 'Typed' } });
