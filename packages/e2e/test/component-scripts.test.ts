import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import cachedprop from '@cachedprop/unplugin/vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Project, scratchFolder } from '../support/project.ts';
import { E2E, REPOSITORY, run, writeFiles } from '../support/shell.ts';

const IMPORT = `import { cached } from 'cachedprop';`;
/** Its `x` is 1 only if it was compiled. */
const classOf = (name, decorator = 'cached') =>
  `class ${name} { n = 0; @${decorator} get #x() { return ++this.n; } get x() { return this.#x * this.#x; } }`;
const A = classOf('A');
const SAMPLE = `<script>${IMPORT} class S { @cached field = 1 }</script>`;

/** Components of two scripts, each of which must render `1`. */
const PAIRS = {
  'both import it': [
    `${IMPORT} ${A}`,
    `import { cached as c } from 'cachedprop'; ${classOf('B', 'c')}`,
    'new A().x * new B().x',
  ],
  'the first lends its import': [`${IMPORT} ${A}`, classOf('B'), 'new A().x * new B().x'],
  'the second lends its import': [A, `${IMPORT} ${classOf('B')}`, 'new A().x * new B().x'],
  'a namespace is lent': [
    `import * as cp from 'cachedprop';`,
    classOf('A', 'cp.cached'),
    'new A().x',
  ],
  'an import source is lent': [
    `import { cached as c } from './cache.js';`,
    classOf('A', 'c'),
    'new A().x',
  ],
  'only the markup uses a function': [
    '',
    `import { cached, isCached } from 'cachedprop'; ${A} class B { @cached get y() {} }`,
    '+!isCached(new B(), `y`)',
  ],
  'a name spells the end of the script': [
    '',
    `${IMPORT} class A { n = 0; @cached get '<\\/script>'() { return ++this.n; } } const a = new A(), key = '<\\/script>';`,
    'a[key] * a[key]',
  ],
  'the last line is a comment': [
    `${IMPORT} ${A} // é😀`,
    `${classOf('B')} // the end`,
    'new A().x * new B().x',
  ],
  'the first exports a class': [`${IMPORT} export ${A}`, `const a = new A()`, 'a.x'],
};

const LAYOUTS = {
  vue: ([first, second, shown]) =>
    `<template><p>{{ ${shown} }}</p></template>\n${first && `<script>${first}</script>`}\n<script setup>${second}</script>`,
  svelte: ([first, second, shown]) =>
    `${first && `<script module>${first}</script>`}\n<script>${second}</script>\n<p>{${shown}}</p>`,
};

const OTHERS = {
  vue: {
    TSX: `<script setup lang="tsx">${IMPORT} ${A} const unused = () => <b>{1 as number}</b>;</script><template><p>{{ new A().x }}</p></template>`,
    generic: `<script setup lang="ts" generic="T extends Array<1>">${IMPORT} ${A} const one = <number>1;</script><template><p>{{ new A().x * one }}</p></template>`,
    'a custom block': `<notes>export default {} /* ${SAMPLE} */</notes><script setup>${IMPORT} ${A}</script><template><p>{{ new A().x }}</p></template>`,
  },
  svelte: {
    'one `lang` for both': `<script module lang="ts">${IMPORT}</script><script>${A} const a: A = new A();</script><p>{a.x}</p>`,
    'tags in expressions': `{'<script>'}{"<script "}{\`<!-- <style>\`}<script>${IMPORT} ${A}</script><p>{new A().x}</p>{'</style> -->'}`,
    'a tag in a style': `<style>:global(b)::after { content: '<script>' }</style ><script>${IMPORT} ${A}</script><p>{new A().x}</p>`,
    'a tag in a script': `<script module>${IMPORT} const tags = '<style> <script>';</script><script>${A}</script><p>{new A().x}</p>`,
    'spaced attributes': `<script\n  generics="T extends Array<1>"\n  lang='ts'\n>${IMPORT} ${A} const a: A = new A();</script><p>{a.x}</p>`,
    'no runes': `<script>${IMPORT} ${A} export let n = 1; $: x = new A().x * n;</script><p>{x}</p>`,
    'other scripts': `<svelte:head><script type="application/ld+json">{"@type": "cachedprop"}</script></svelte:head>
      <script>${IMPORT} ${A}</script><p>{new A().x * +\`${SAMPLE}\`.includes('@cached field')}</p>`,
  },
};

const RENDER = {
  vue: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
    const html = (component) => renderToString(createSSRApp(component));`,
  svelte: `import { render } from 'svelte/server'; const html = (component) => render(component).body;`,
};

function componentsFor(framework) {
  const usual = LAYOUTS[framework](PAIRS['the first lends its import']);
  return {
    ...Object.fromEntries(
      Object.entries(PAIRS).map(([name, pair]) => [name, LAYOUTS[framework](pair)]),
    ),
    ...OTHERS[framework],
    'a script in a comment': `<!-- ${SAMPLE} é😀 -->\n${usual}`,
    'space in the tags': usual.replaceAll('</script>', '</script\n >').replace('>', ' >'),
    'tags in attributes': usual
      .replace('<p>', '<i title="<script>"></i><i title=\'<style> <!--\'></i><p>')
      .replace(/^([^]*<\/script>)\n(<i.*)$/, '$2\n$1'),
    'saved on Windows': `\uFEFF${usual.replaceAll(/(?<=[>;] ?)(?=class|import|\n)/g, '\n').replaceAll('\n', '\r\n')}`,
  };
}

/** Writes the components and a program that prints what each renders. It gives the lines to expect. */
function addComponents(project, framework, components) {
  const files = Object.values(components).map((text, index) => [
    `src/C${index}.${framework}`,
    text,
  ]);
  const lines = Object.keys(components).map(
    (name, index) => `import C${index} from './C${index}.${framework}';
      console.log(${JSON.stringify(name)}, /<p>(.*)<.p>/.exec(await html(C${index}))[1]);`,
  );
  writeFiles(project.folder, {
    ...Object.fromEntries(files),
    'src/cache.js': `export { cached } from 'cachedprop';`,
    'src/main.js': [RENDER[framework], ...lines].join('\n'),
  });
  return Object.keys(components)
    .map((name) => `${name} 1\n`)
    .join('');
}

describe.each(['swc', 'babel'])('with %s', (compiler) => {
  const options = `cachedprop({ compiler: '${compiler}', importSources: ['./cache.js'] })`;

  test.each(['vue', 'svelte'])('every layout of a %s file renders', async (framework) => {
    const project = new Project(framework);
    project.edit('vite.config.js', 'cachedprop()', options);
    project.edit('vite.config.js', '{ plugins', "{ oxc: { jsx: { importSource: 'vue' } }, plugins");
    const expected = addComponents(project, framework, componentsFor(framework));
    project.edit(
      'src/main.js',
      'import C0',
      `import raw from './C0.${framework}?raw'; console.log(raw.includes('@cached')); import C0`,
    );
    await project.run('vite build --ssr src/main.js');
    expect(await project.run('node dist/main.js')).toBe(`true\n${expected}`);
  });

  function transform(framework, source) {
    const plugin = cachedprop({ compiler });
    return plugin.transform.handler.call({}, source, `${E2E}/projects/${framework}/A.${framework}`);
  }

  test.each([
    [
      'vue',
      `<script>${IMPORT}</script>\n<script setup>class A { @cached a = 1 }</script>`,
      '2:25: CACHED_ON_FIELD',
    ],
    ['vue', `<script setup>${IMPORT} ${A}\n  const = 1;\n</script>`, '2:9: SYNTAX_ERROR'],
    [
      'svelte',
      `<!-- é -->\n<script>${IMPORT}\n\tclass A { @cached set a(v) {} }</script>`,
      '3:12: CACHED_ON_SETTER',
    ],
    ['svelte', `<script>${IMPORT} ${A}\n  const = 1;\n</script>`, '2:9: SYNTAX_ERROR'],
    ['astro', `---\n${IMPORT}\nif (a) return;\n@cached class A {}\n---`, '4:1: CACHED_ON_CLASS'],
    ['astro', `---\n${IMPORT} ${A}\nif (a) return {\n};\nconst = 1;\n---`, '5:7: SYNTAX_ERROR'],
    ['astro', `<p>é😀</p>\n<script>${IMPORT} ${A}\n  const = 1;\n</script>`, '3:9: SYNTAX_ERROR'],
  ])('an error in a %s file has its place and its line (%#)', async (framework, source, place) => {
    const { message } = await transform(framework, source).catch((error) => error);
    expect(message).toContain(`A.${framework}:${place}`);
    const line = Number.parseInt(place);
    expect(message).toContain(`> ${line} | ${source.split('\n')[line - 1]}`);
  });

  test.each([
    `import { cached } from 'other';`,
    `const { a: [cached = 1] } = other;`,
    `function cached() {}`,
  ])('a name that a script declares hides the import in the other: %s', async (declaration) => {
    const source = `<script>${IMPORT}</script><script setup>${declaration} ${A}</script>`;
    expect(await transform('vue', source)).toBeUndefined();
  });

  test("a fault in Svelte's markup is left for Svelte to report", async () => {
    const { code } = await transform('svelte', `<script>${IMPORT} ${A}</script>{#if a}</p>`);
    expect(code).toMatch(/^<script>[^@]*<\/script>\{#if a\}<\/p>$/);
  });

  test.each([
    ['Sass', '<style lang="scss">// it\'s\n$a: 1;</style>'],
    ['markup for a preprocessor', '<template lang="pug">p #{a b}</template>'],
  ])('a Svelte script is found after %s', async (_, before) => {
    const { code } = await transform('svelte', `${before}\n<script>${IMPORT} ${A}</script>`);
    expect(code).toContain(before);
    expect(code).not.toContain('@cached');
  });

  test.each([
    'if (a) {\n  return new Response(null, {\n    status: 404,\n  });\n}',
    'if (a) { f(() => { return 1 }, "return"); return f({ m() { return 2 },\n}) }',
    'if (a) return /* é😀 */ b\nelse return /*\n*/',
    'if (a) return\n;[b].map(f)',
    'switch (a) { case 1: return(\nb); default: return-b }',
    'try { return await a.return() } catch { return`\n` }',
    'const b = { return: <a return-to="/">return</a> }\nfor (;;) return b',
    'return Astro.redirect("/")',
    'return // the end',
    'return',
  ])('Astro: a frontmatter may end with %j', async (last) => {
    const page = (code) => `---\n${IMPORT}\n${code}\n${last}\n---\n<p />`;
    expect(await transform('astro', page(`import B from '@/B.astro'`))).toBeUndefined();
    const { code } = await transform('astro', page(A));
    const [, after] = code.split(/get x\(\)/);
    const bare = (text) => text.replace(/[\s;,()]/g, '');
    expect(bare(after)).toContain(bare(`${last}---<p />`));
    expect(code).toMatch(/^[^@]*\n---\n<p \/>$/);
  });

  test('Astro: each way to return stays, and so does a script that is not bundled', async () => {
    const returns = [
      'if (a) return;',
      'if (b) return { a, b };',
      'if (c) return // c',
      'if (d) return <b />;',
    ];
    const inline = SAMPLE.replace('<script', '<script is:inline');
    const { code } = await transform(
      'astro',
      `\uFEFF---\n${IMPORT}\n${returns.join('\n')}\n${A}\n---\n${inline}<i title="<script>" />{a && <script>${IMPORT} ${A}</script>}<script >${IMPORT} ${A}</script >`,
    );
    expect(code.match(/if \([a-d]\) return/g)).toHaveLength(4);
    expect(code).toContain(`\n---\n${inline}`);
    expect(code.replace(inline, '')).not.toContain('@cached');
  });
});

test('webpack with vue-loader, which reads a component again for each block', async () => {
  const project = new Project('vue-loader');
  project.edit(
    'webpack.config.js',
    'cachedprop()',
    "cachedprop({ importSources: ['./cache.js'] })",
  );
  const { TSX: _, generic: __, ...plain } = componentsFor('vue');
  const expected = addComponents(project, 'vue', plain);
  await project.run('webpack --mode development --target node');
  expect(await project.run('node dist/main.js')).toBe(expected);
});

/** In a process of its own, since the test runner's `NODE_PATH` finds every package. */
function transformIn(folder, source, names) {
  writeFiles(folder, {
    'main.mjs': `import cachedprop from '${REPOSITORY}/packages/unplugin/dist/vite.mjs';
      const { handler } = cachedprop().transform;
      for (const name of ${JSON.stringify(names)})
        console.log((await handler.call(console, ${JSON.stringify(source)}, name))?.code);`,
  });
  return run(`"${process.execPath}" main.mjs 2>&1`, folder);
}

test('the parser of Astro 5 and 6 finds the frontmatter', async () => {
  const source = `<!-- é😀 -->\n---\n${IMPORT}\n${A}\nif (a) return;\n---\n<p>@cached</p>`;
  // Of Astro's packages, this folder sees only `@astrojs/compiler`.
  expect(await transformIn(scratchFolder(), source, ['A.astro'])).toMatch(
    /^<!-- é😀 -->\n---\n.*\/runtime[^@]*\nif \(a\) return;\n---\n<p>@cached<\/p>\n$/,
  );
});

test('with only calls of memoize, a framework that cannot be found is not worth a warning', async () => {
  const folder = mkdtempSync(`${tmpdir()}/cachedprop-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const source = `<script>import { memoize } from 'cachedprop'; memoize(f);</script>`;
  expect(await transformIn(folder, source, ['A.vue', 'A.svelte'])).toBe('undefined\nundefined\n');
});

test('a component whose framework cannot be found is left alone, with a warning', async () => {
  const folder = mkdtempSync(`${tmpdir()}/cachedprop-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(await transformIn(folder, SAMPLE, ['A.vue', 'A.svelte', 'A.astro'])).toMatch(
    /^(.* A\.(\w+) are left uncompiled, because \2.*\nundefined\n){3}$/,
  );
});
