import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';

const ROUTES = ['gcm', 'gmc', 'cgm', 'cmg', 'mgc', 'mcg', 'options', 'async'];

test.each([
  ['compiled', 'node --import @cachedprop/swc/register src/routes.ts'],
  ['uncompiled', 'tsc --noCheck --lib es5 --rootDir src --outDir dist && node dist/routes.js'],
])('a cached route keeps its path and its role, in any order: %s', async (_, command) => {
  const url = await new Project('nest').serve(command);
  const get = async (route, role) => {
    const response = await fetch(url + route, { headers: { role } });
    return response.ok ? [response.status, await response.json()] : response.status;
  };
  for (const [index, route] of ROUTES.entries()) {
    const answers = [];
    for (const role of ['guest', 'admin', 'admin', 'guest']) answers.push(await get(route, role));
    expect(answers, route).toEqual([403, [200, index + 1], [200, index + 1], 403]);
  }
});
