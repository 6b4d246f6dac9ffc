import { BUILD } from './build/rows.ts';
import { SWC_PLUGIN } from './build/swc-plugin-rows.ts';
import type { Section } from './row.ts';
import { KEYS } from './runtime/key-rows.ts';
import { GROWTH } from './runtime/growth-rows.ts';
import { MODELS } from './runtime/model-rows.ts';
import { REACT } from './runtime/react-rows.ts';
import { RUNTIME } from './runtime/rows.ts';
import { SERVICES } from './runtime/service-rows.ts';
import { TAGS } from './runtime/tag-rows.ts';
import { TRACKING } from './runtime/tracking-rows.ts';

export const SECTIONS: Section[] = [
  ...RUNTIME,
  TRACKING,
  MODELS,
  KEYS,
  REACT,
  SERVICES,
  TAGS,
  GROWTH,
  ...BUILD,
  SWC_PLUGIN,
];
