import type { Code, Edit, Hole } from './plan.ts';
import { MARKER, type HoleName } from './template-syntax.ts';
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
  readonly helpers: Set<string> = new Set();
  readonly fileVariables: string[] = [];
  readonly marker: string;
  private readonly uses = new Map<string, number>();

  constructor(mentions: (text: string) => boolean) {
    let marker = MARKER;
    for (let attempt = 2; mentions(marker); attempt++) marker = MARKER + attempt;
    this.marker = marker;
  }

  fill<Name extends TemplateName>(template: Name, ...rest: Holes<N, Name>): Code<N> {
    const [holes = {}, isStatic = false] = rest as [Code<N>['holes']?, boolean?];
    return { kind: 'code', template, holes, static: isStatic };
  }

  /** The name that a template would spell as `stem$cp`. */
  name(stem: string): string {
    return stem + this.marker;
  }

  /** The local name of a `cachedprop/runtime` export. */
  helper(name: string): string {
    this.helpers.add(name);
    return this.name(name);
  }

  call(helper: string, ...args: Hole<N>[]): Code<N> {
    return this.fill('call', { callee: this.helper(helper), arguments: args });
  }

  /** An identifier that nothing else in the file has, with or without a `_word` after it. */
  uniqueName(hint: string): string {
    // A leading underscore would attract the usual property-mangling pattern.
    const stem = hint.replace(/[^A-Za-z0-9_]/g, '').replace(/^[\d_]+/, '') || 'member';
    const count = (this.uses.get(stem) ?? 0) + 1;
    this.uses.set(stem, count);
    return stem + this.marker + (count > 1 ? `_${count}` : '');
  }
}
