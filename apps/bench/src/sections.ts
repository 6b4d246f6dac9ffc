import { BUILD } from './build/rows.ts';
import type { Section } from './row.ts';
import { RUNTIME } from './runtime/rows.ts';

export const SECTIONS: Section[] = [...RUNTIME, ...BUILD];
