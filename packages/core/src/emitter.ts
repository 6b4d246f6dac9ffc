import type { Code, Edit } from './plan.ts';
import { TEMPLATES } from './templates.ts';

export type Hole<N> = string | Code<N>;

/** The user's text as a string literal. Older parsers end a line at U+2028 and U+2029. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16)}`,
  );
}

export function join<N>(parts: readonly Hole<N>[], separator: string): Code<N> {
  const code: Code<N> = [];
  parts.forEach((part, index) => {
    if (index) append(code, separator);
    append(code, part);
  });
  return code;
}

function append<N>(code: Code<N>, more: Hole<N>): void {
  for (const part of typeof more === 'string' ? [more] : more) {
    if (typeof part === 'string' && typeof code[code.length - 1] === 'string') {
      code[code.length - 1] += part;
    } else {
      code.push(part);
    }
  }
}

/** The state of one file's rewrite: its edits, the names given out and the helpers used. */
export class Emitter<N> {
  readonly edits: Edit<N>[] = [];
  readonly helpers: Set<string> = new Set();
  readonly fileVariables: string[] = [];
  private readonly marker: string;
  private readonly uses = new Map<string, number>();
  /** Text at the even places and the names of holes at the odd ones. */
  private readonly parsed = new Map<string, string[]>();

  constructor(
    source: string,
    private readonly mayBreakLines: boolean,
  ) {
    let marker = '$cp';
    for (let attempt = 2; source.includes(marker); attempt++) marker = `$cp${attempt}`;
    this.marker = marker;
  }

  /** Holes are filled in one pass, so a `%` or `$cp` in the user's text stays text. */
  fill(name: keyof typeof TEMPLATES, holes: Record<string, Hole<N>> = {}): Code<N> {
    let pieces = this.parsed.get(name);
    if (!pieces) {
      const oneLine = TEMPLATES[name].replace(/\s*\n\s*/g, ' ').trim();
      // SWC's printer drops a comment that follows a statement on its line.
      pieces = (this.mayBreakLines ? oneLine.replace(/\/\* istanbul/g, '\n$&') : oneLine)
        .split('$cp')
        .join(this.marker)
        .split(/%(\w+)%/);
      this.parsed.set(name, pieces);
    }
    const code: Code<N> = [];
    pieces.forEach((piece, index) => append(code, index % 2 ? holes[piece]! : piece));
    return code;
  }

  /** For a template that holds none of the user's nodes. */
  text(name: keyof typeof TEMPLATES, holes?: Record<string, Hole<N>>): string {
    return this.fill(name, holes).join('');
  }

  /** A call of a `cachedprop/runtime` export. */
  call(helper: string, ...args: Hole<N>[]): Code<N> {
    this.helpers.add(helper);
    return this.fill('call', { callee: helper, arguments: join(args, ', ') });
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
