import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Section } from '../row.ts';
import { numberFrom, once, scratchFile, type Subject } from '../subject.ts';
import { sourceFor, type Shape } from './sources.ts';

/** About 2,000 lines, with 20 cached members. */
const FILE: Shape = { classes: 5, cached: 4, plain: 38 };
const UNRELATED: Shape = { ...FILE, byHand: true };

const OURS = (): string => '@cachedprop/swc-plugin';
const NONE = (): string => '';
const IDLE = once(async (): Promise<string> => {
  const { default: binaryen } = await import('binaryen');
  const text = readFileSync(path.join(import.meta.dirname, 'idle-plugin.wat'), 'utf8');
  const file = scratchFile('', 'wasm');
  writeFileSync(file, binaryen.parseText(text).emitBinary());
  return file;
});

function compiling(
  label: string,
  plugin: () => string | Promise<string>,
  shape: Shape,
  maps: boolean,
): Subject {
  const file = once(() => scratchFile(sourceFor(shape)));
  const child = path.join(import.meta.dirname, 'swc-plugin-child.ts');
  return {
    label,
    measure: async (quick) =>
      numberFrom(child, await plugin(), file(), String(maps), String(quick)),
  };
}

export const SWC_PLUGIN: Section = {
  title: 'Wasm plugin',
  rows: [
    {
      title: '2,000 lines that do not use cachedprop',
      unit: 'ms',
      ours: compiling('the plugin', OURS, UNRELATED, false),
      targets: [
        { peers: [compiling('a plugin that does nothing', IDLE, UNRELATED, false)], limit: 1.1 },
      ],
    },
    {
      title: '2,000 lines, 20 cached members, with a source map',
      unit: 'ms',
      ours: compiling('the plugin', OURS, FILE, true),
      targets: [{ peers: [compiling('`@cachedprop/swc`', NONE, FILE, true)], limit: 1 }],
    },
  ],
};
