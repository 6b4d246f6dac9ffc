import { guardDepth } from '@cachedprop/core';
import type { ParserConfig } from '@swc/core';
import { field, forEachChild, list, type Node } from '../../../swc/src/front-end/ast.ts';
import { parseFile, type Parse } from '../../../swc/src/front-end/parse.ts';
import { rewriteWith } from '../../../swc/src/front-end/pipeline.ts';
import { parserFor } from '../../../swc/src/rewrite.ts';
import type { Compiler, Import, Input, Output, TopLevel } from './compiler.ts';
import { allowingReturns } from './swc-returns.ts';

function syntaxOf({ language }: Input): ParserConfig | undefined {
  if (!language) return undefined;
  const { typescript, jsx } = language;
  return typescript ? { syntax: 'typescript', tsx: jsx } : { syntax: 'ecmascript', jsx };
}

function parserOf(input: Input): Parse {
  const parse = parserFor(input);
  return input.mayReturn ? allowingReturns(parse) : parse;
}

function compile(input: Input, importSources: readonly string[]): Output | undefined {
  const file = { source: input.source, filename: input.filename };
  return rewriteWith(parserOf(input), file, importSources, { syntax: syntaxOf(input) });
}

const valueOf = (node: Node | undefined): string => field<string>(node, 'value')!;

function importsOf(statement: Node): Import[] {
  if (statement.type !== 'ImportDeclaration' || field(statement, 'typeOnly')) return [];
  const from = valueOf(field(statement, 'source'));
  return list(statement, 'specifiers').flatMap((specifier) => {
    const local = valueOf(field(specifier, 'local'));
    if (specifier.type !== 'ImportSpecifier') {
      return { from, local, name: specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
    }
    const name = valueOf(field(specifier, 'imported')) ?? local;
    return field(specifier, 'isTypeOnly') ? [] : { from, local, name };
  });
}

/** The names that a statement or a pattern declares. */
function namesIn(node: Node): string[] {
  // A property's name has no scope.
  if (node.type === 'Identifier') return 'ctxt' in node ? [valueOf(node)] : [];
  if (/^(Object|Array)Pattern$|^(KeyValuePatternProperty|RestElement)$/.test(node.type ?? '')) {
    const names: string[] = [];
    forEachChild(node, (child) => names.push(...namesIn(child)));
    return names;
  }
  const parts = node.type?.startsWith('AssignmentPattern')
    ? ['left', 'key']
    : ['declaration', 'declarations', 'id', 'identifier'];
  return parts.flatMap((part) => field<Node | Node[]>(node, part) ?? []).flatMap(namesIn);
}

function readTopLevel(input: Input): TopLevel {
  const { program } = guardDepth(input, () => parseFile(parserOf(input), input, syntaxOf(input)));
  const statements = list(program, 'body');
  const imports = statements.flatMap(importsOf);
  return { imports, names: [...imports.map(({ local }) => local), ...statements.flatMap(namesIn)] };
}

export const compiler: Compiler = { compile, readTopLevel };
