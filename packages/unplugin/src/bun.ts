import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { withoutQuery } from '@cachedprop/core';
import { compiler as babel } from './compilers/babel.ts';
import { compiler as swc } from './compilers/swc.ts';
import { idFilter, isLastOf } from './filter.ts';
import { SCRIPT } from './ids.ts';
import { checkOptions, type Options } from './options.ts';

type Loaded = { contents: string; loader?: string } | undefined;
type Load = (path: string, takesOptional: boolean, inMemory?: string) => Loaded;

interface Builder {
  /** Only a bundler has it. */
  config?: { files?: Record<string, string | Uint8Array | Blob>; plugins?: Plugin[] };
  onLoad(
    where: typeof SCRIPTS,
    load: (file: { path: string; loader?: string }) => Loaded | Promise<Loaded>,
  ): void;
}

interface Plugin {
  name: string;
  setup(build: object): void;
}

declare const Bun: {
  version: string;
  semver: { order(version: string, other: string): number };
  plugin(plugin: Plugin): void;
};

// Bun gives a file to one plugin, so components are left to their framework's.
const SCRIPTS = { filter: SCRIPT, namespace: 'file' };

/** Synchronous, since `require` cannot wait for a plugin. */
function loadWith(options: Options | undefined): Load {
  const settings = checkOptions(options);
  const accepts = idFilter(settings);
  const { compile } = { swc, babel }[settings.compiler];
  return (path, takesOptional, inMemory) => {
    const filename = withoutQuery(path);
    if (!SCRIPT.test(filename) || !accepts(path)) return undefined;
    // Another plugin may have made the path up.
    const source = inMemory ?? (existsSync(filename) ? readFileSync(filename, 'utf8') : '');
    const output = compile({ source, filename, keepLines: true }, settings.importSources);
    if (!output || (output.optional && !takesOptional)) return undefined;
    const map = Buffer.from(JSON.stringify(output.map)).toString('base64');
    const contents = `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map}`;
    // Bun picks a loader by the extension, which it does not see before a query.
    return filename === path ? { contents } : { contents, loader: /[jt]sx?$/.exec(filename)![0] };
  };
}

function addToBuild(build: Builder, load: Load): void {
  const given = Object.entries(build.config!.files ?? {});
  const files = new Map(given.map(([name, content]) => [resolve(name), content]));
  // A file that runs the same uncompiled is left to any plugin after ours.
  const isLast = isLastOf(build.config!.plugins);
  build.onLoad(SCRIPTS, async ({ path, loader }) => {
    if (loader === 'text' || loader === 'file') return undefined;
    const content = files.get(resolve(path));
    return load(path, isLast, content === undefined ? content : await new Response(content).text());
  });
}

let latestInRuntime: Load | undefined;

function addToRuntime(build: Builder, load: Load): void {
  // An older one lets no plugin pass a file on, and empties the CommonJS that a plugin returns.
  if (Bun.semver.order(Bun.version, '1.5.0-0') < 0) {
    throw new Error(
      `@cachedprop/unplugin: a preload needs Bun 1.5 or later, and this is ${Bun.version}. Run: bun upgrade`,
    );
  }
  latestInRuntime = load;
  // A plugin cannot be removed, so one with other options takes the place of the one before.
  build.onLoad(SCRIPTS, ({ path }) => (load === latestInRuntime ? load(path, false) : undefined));
}

let called = false;

/** For `Bun.build` and `Bun.plugin`. */
export default function cachedprop(options?: Options): Plugin {
  called = true;
  const load = loadWith(options);
  return {
    name: 'cachedprop',
    setup: (build) => ('config' in build ? addToBuild : addToRuntime)(build as Builder, load),
  };
}

// When this module is itself the preload, nobody is there to call it.
if (typeof Bun !== 'undefined') queueMicrotask(() => called || Bun.plugin(cachedprop()));
