// The program's `#private` cached getter throws unless the plugin has run.
import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { MISUSE, expectReport } from '../support/report.ts';

/** SWC breaks a long message over lines, each of which starts with a bar. */
const failureOf = (project) =>
  project.buildAndStart().then(
    () => 'It did not fail.',
    ({ message }) => message.replace(/\s*\n[\s|│]*/g, ' '),
  );

describe.each([
  ['cli', '.swcrc'],
  ['nest', '.swcrc'],
  ['jest', 'jest.config.js'],
  ['rspack', 'rspack.config.js'],
])('the Wasm plugin in %s', (name, config) => {
  test('compiles, maps a stack trace, and refuses a misuse and a missing setting', async () => {
    const project = new Project(`swc-plugin-${name}`);
    expectReport(await project.buildAndStart());

    const setting = /"?runPluginFirst"?: true/.exec(project.read(config))[0];
    project.edit(config, setting, setting.replace('true', 'false'));
    expect(await failureOf(project)).toContain('Set "runPluginFirst": true');
    project.edit(config, setting.replace('true', 'false'), setting);

    project.addMisuse();
    expect(await failureOf(project)).toMatch(MISUSE);
  });
});
