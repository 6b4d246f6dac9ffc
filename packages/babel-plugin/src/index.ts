import type { PluginAPI, PluginObject, PluginPass } from '@babel/core';
import { checkPluginOptions, guardDepth, planFile, usageOf, wordsOf } from '@cachedprop/core';
import { applyPlan } from './apply.ts';
import { readProgram } from './read.ts';
import { decoratorSyntax, throwPostponedError } from './syntax.ts';

interface Options {
  /** Other modules that re-export `cached` and `eager`, spelled as they are imported. */
  importSources?: readonly string[] | undefined;
}

/** Whether nothing else will read the tree or its scopes, as when a bundler runs Babel for us. */
function isOnlyPlugin({ plugins, presets, ast }: PluginPass['file']['opts']): boolean {
  // By now the presets' plugins are among `plugins`, and `presets` holds only further passes.
  return plugins?.length === 1 && !presets?.length && !ast;
}

/** Compiles `@cached` and `@eager` away. */
export default function cachedprop(api: object, options?: Options): { name?: string | undefined } {
  const babel = api as PluginAPI;
  babel.assertVersion('^7.24.0 || ^8.0.0-0');
  const importSources = checkPluginOptions('@cachedprop/babel-plugin', options);

  const plugin: PluginObject = {
    name: 'cachedprop',
    ...decoratorSyntax(importSources),
    visitor: {
      // Babel merges all visitors, and the decorator and TypeScript transforms remove what we need
      // when they reach a class. Entering the program comes before that in any plugin order.
      Program(program, { file, filename = 'unknown' }) {
        const source = { source: file.code, filename };
        // A caller that passes an AST may pass no text.
        if (file.code && !usageOf(source, importSources)) return;
        const last = isOnlyPlugin(file.opts);
        guardDepth(source, () => {
          const plan = planFile({
            ...source,
            importSources,
            ...wordsOf(file.code),
            ...readProgram(babel, program),
          });
          throwPostponedError(file.ast);
          if (!plan.edits.length) return;
          applyPlan(babel, program, plan, !last);
          // For `@cachedprop/unplugin`, since Babel prints a file whether or not a plugin changed it.
          Object.assign(file.metadata, { cachedprop: { optional: plan.optional } });
        });
        // Babel would walk the whole tree with nothing to call, which is a fifth of its time.
        if (last) program.stop();
      },
    },
  };
  return plugin;
}
