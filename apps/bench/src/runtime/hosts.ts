import { launchChromium } from '@cachedprop/e2e/browser';
import { buildSync } from 'esbuild';
import { ROOT, numberFrom, once, scratchFile, shared, type Subject } from '../subject.ts';
import { compileMixed } from './mixed.ts';
import { timing, weighing, type Build, type Program } from './program.ts';

export type Host = (program: Program) => Subject;

/** Bundled, as an application would be. Node cannot load lazy-get-decorator's ESM as it stands. */
function bundle(source: string, build: Build, platform: 'node' | 'browser'): string {
  const stdin = { contents: compileMixed(source, build), resolveDir: ROOT };
  const define = { 'process.env.NODE_ENV': '"production"' };
  const options = { platform, define, bundle: true, format: 'iife', globalName: 'job' } as const;
  return `'use strict';${buildSync({ ...options, stdin, write: false }).outputFiles[0]!.text}`;
}

function nodeRunning(source: string, program: Program): Subject {
  // The promises of the mixed program settle first.
  const main = `new Promise(setImmediate).then(() => job.measure(process.argv[2] === 'true')).then(console.log);`;
  const script = once(() => scratchFile(bundle(source, program, 'node') + main, 'cjs'));
  return shared(['node', source, program.decorators, program.target], {
    label: program.label,
    measure: (quick) => numberFrom(script(), String(quick)),
  });
}

export const inNode: Host = (program) => nodeRunning(timing(program), program);

/** Gives bytes for each instance, where the others give nanoseconds for each step. */
export const onTheHeap: Host = (program) => nodeRunning(weighing(program), program);

export let chromiumVersion: string | undefined;

export const inChromium: Host = (program) => {
  const source = timing(program);
  const script = once(() => bundle(source, program, 'browser'));
  return shared(['chromium', source, program.decorators, program.target], {
    label: program.label,
    async measure(quick) {
      const browser = await launchChromium();
      try {
        chromiumVersion = browser.version();
        const page = await browser.newPage();
        await page.addScriptTag({ content: script() });
        return await page.evaluate<number>(`job.measure(${quick})`);
      } finally {
        await browser.close();
      }
    },
  });
};
