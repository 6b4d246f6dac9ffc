import { launchChromium } from '@cachedprop/e2e/browser';
import { buildSync } from 'esbuild';
import { ROOT, numberFrom, once, scratchFile, type Subject } from '../subject.ts';
import { programFor, type Job } from './program.ts';
import type { Variant } from './variants.ts';

export type Host = (job: Job, variant: Variant) => Subject;

/** Bundled, as an application would be. Node cannot load lazy-get-decorator's ESM as it stands. */
function bundle(job: Job, variant: Variant, platform: 'node' | 'browser'): string {
  const stdin = { contents: programFor(job, variant), resolveDir: ROOT };
  const define = { 'process.env.NODE_ENV': '"production"' };
  const options = { platform, define, bundle: true, format: 'iife', globalName: 'job' } as const;
  return buildSync({ ...options, stdin, write: false }).outputFiles[0]!.text;
}

export const inNode: Host = (job, variant) => {
  const main = `job.nanoseconds(process.argv[2] === 'true').then(console.log);`;
  const script = once(() =>
    scratchFile(`'use strict';${bundle(job, variant, 'node')}${main}`, 'cjs'),
  );
  return { label: variant.label, measure: (quick) => numberFrom(script(), String(quick)) };
};

export let chromiumVersion: string | undefined;

export const inChromium: Host = (job, variant) => {
  const script = once(() => `'use strict';${bundle(job, variant, 'browser')}`);
  return {
    label: variant.label,
    async measure(quick) {
      const browser = await launchChromium();
      try {
        chromiumVersion = browser.version();
        const page = await browser.newPage();
        await page.addScriptTag({ content: script() });
        return await page.evaluate<number>(`job.nanoseconds(${quick})`);
      } finally {
        await browser.close();
      }
    },
  };
};
