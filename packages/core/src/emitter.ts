import type { FileDescription } from './description.ts';
import { Names, markerFor } from './names.ts';
import type { Code, Edit, Hole } from './plan.ts';
import type { HoleName } from './template-syntax.ts';
import type { TemplateName } from './templates.ts';

export function literal(value: string): Hole<never> {
  return { kind: 'string', value };
}

export function embed<N>(node: N): Hole<N> {
  return { kind: 'node', node };
}

type Holes<N, Name extends TemplateName> = [HoleName<Name>] extends [never]
  ? [holes?: Record<string, never>, isStatic?: boolean]
  : [holes: Record<HoleName<Name>, Hole<N>>, isStatic?: boolean];

/** The state of one file's rewrite: its edits, the names given out and the helpers used. */
export class Emitter<N> {
  readonly edits: Edit<N>[] = [];
  /** The local name of each `cachedprop/runtime` export that is used. */
  readonly helpers: Map<string, string> = new Map();
  readonly fileVariables: string[] = [];
  readonly marker: string;
  readonly spells: (name: string) => boolean;
  /** For imports and variables, in whichever scope of the file. */
  readonly names: Names;

  constructor(file: Pick<FileDescription<N>, 'mentions' | 'spells'>) {
    this.marker = markerFor(file);
    this.spells = file.spells;
    this.names = new Names(this.marker, file.spells);
  }

  fill<Name extends TemplateName>(template: Name, ...rest: Holes<N, Name>): Code<N> {
    const [holes = {}, isStatic = false] = rest as [Code<N>['holes']?, boolean?];
    return { kind: 'code', template, holes, static: isStatic };
  }

  helper(name: string): string {
    if (!this.helpers.has(name)) this.helpers.set(name, this.names.take(name));
    return this.helpers.get(name)!;
  }

  call(helper: string, ...args: Hole<N>[]): Code<N> {
    return this.fill('call', { callee: this.helper(helper), arguments: args });
  }
}
