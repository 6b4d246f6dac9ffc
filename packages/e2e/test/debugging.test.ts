import { describe, expect, test } from 'vitest';
import { SUBJECT } from '../../fixtures/harness/covered.ts';
import { CHAIN, framesOf, misplacedIn, namesIn } from '../../fixtures/harness/frames.ts';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

const lineOf = (text) => SUBJECT.slice(0, SUBJECT.indexOf(text)).split('\n').length;

/** The first lines of what Jest reports as not covered. */
async function uncovered(project, provider, more) {
  writeFiles(project.folder, {
    'src/subject.ts': SUBJECT,
    'src/subject.test.ts': `import { run } from './subject'; test('runs', () => run((it) => [${more}]));`,
  });
  await project.run(
    `jest subject --cacheDirectory .cache --coverage --coverageProvider ${provider} --coverageReporters json`,
  );
  const [, report] = Object.entries(JSON.parse(project.read('coverage/coverage-final.json'))).find(
    ([file]) => file.endsWith('subject.ts'),
  );
  const missed = (counts, places) =>
    Object.keys(counts)
      .filter((id) => [counts[id]].flat().includes(0))
      .map((id) => (places[id].loc ?? places[id]).start.line);
  return {
    statements: missed(report.s, report.statementMap),
    functions: missed(report.f, report.fnMap),
    branches: missed(report.b, report.branchMap),
  };
}

describe.each([
  ['jest-babel', ['v8', 'babel']],
  ['jest-swc', ['v8', 'babel']],
  ['swc-plugin-jest', ['v8', 'babel']],
])('%s', (name, providers) => {
  test("a stack has the user's frames as they were, and few of ours, each in its place", async () => {
    const project = new Project(name);
    writeFiles(project.folder, {
      'src/chain.ts': CHAIN,
      'src/plain.ts': CHAIN.replace(/@cached(\(.*\))?/g, ''),
      'src/chain.test.ts': `import './chain'; import './plain'; test('runs', () => {});`,
    });
    const output = await project.run('jest chain --cacheDirectory .cache');
    const [frames, plain] = ['chain.ts', 'plain.ts'].map((own, index) =>
      framesOf(output.split('Error: here')[index + 1], (file, line) =>
        file.endsWith(own) ? line : undefined,
      ),
    );
    expect(misplacedIn(frames), output).toEqual([]);
    // Jest names each frame but the first after what it calls, with or without us.
    const callees = (stack) => namesIn(stack).map((text) => text.replace(/^Model\.| \[.*/g, ''));
    expect(namesIn(frames)[0], output).toBe('shared');
    expect(callees(frames), output).toEqual(callees(plain));
  });

  test.each(providers)("the %s provider counts the user's code alone", async (provider) => {
    const project = new Project(name);
    expect(await uncovered(project, provider, 'it.left, it.sign(-1)')).toEqual({
      statements: [],
      functions: [],
      branches: [],
    });
    const { statements, functions, branches } = await uncovered(project, provider, '');
    const [body, branch] = [lineOf("'body'"), lineOf("'branch'")];
    expect(statements).toEqual(expect.arrayContaining([body, branch]));
    // V8 counts every line, so also those that open and close a block.
    expect(statements.filter((line) => line < body - 2 || line > branch + 1)).toEqual([]);
    expect(functions).toHaveLength(1);
    expect(branches).toEqual([branch - 1]);
  });
});
