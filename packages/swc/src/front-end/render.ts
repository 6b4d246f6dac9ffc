import { MARKER, itemsOf, quote, templateOf } from '@cachedprop/core';
import type { Code, Hole, TemplateName } from '@cachedprop/core';
import type { Node } from './ast.ts';
import type { Marks } from './marks.ts';

/** Text, with the user's nodes in it. It starts and ends with text, and the two take turns. */
export type Rendered = (string | Node)[];

interface Gap {
  hole: string;
  /** Between the items of a list. */
  separator?: string;
  /** The comma that joins a list to its neighbours, and goes if the list is empty. */
  before?: string;
  after?: string;
}

const GAP =
  /case %\.\.\.(?<cases>\w+)%:|(?<!(?:\b(?:let|var|const)|,) )%\.\.\.(?<lines>\w+)%;|(?<before>, )?%\.\.\.(?<list>\w+)%(?<after>(?<!, %[.\w]+%), )?|%(?<one>\w+)%/g;

/** The last name of a callee, unless `?.` leads to it, and its parenthesis. A method's definition looks much the same. */
const CALL = /(?<!\?\.|[\w$])(?:%\w+%|[\w$]+)\((?![^()]*\) \{)/g;
/** They stand for marks in a parsed template. */
const [MAPPED, UNMAPPED] = ['\x01', '\x02'];

const parsed = new Map<TemplateName, (string | Gap)[]>();

function piecesOf(template: TemplateName): (string | Gap)[] {
  let pieces = parsed.get(template);
  if (pieces) return pieces;
  parsed.set(template, (pieces = []));
  const text = templateOf(template).text.replace(CALL, `${MAPPED}$&${UNMAPPED}`);
  let at = 0;
  for (const { 0: whole, index, groups } of text.matchAll(GAP)) {
    const { cases, lines, list, one, before = '', after = '' } = groups!;
    pieces.push(
      text.slice(at, index),
      one
        ? { hole: one }
        : { hole: (list ?? lines ?? cases)!, separator: list ? ', ' : ' ', before, after },
    );
    at = index + whole.length;
  }
  pieces.push(text.slice(at));
  return pieces;
}

/** Turns the core's code into text on one line, marked for the map as `plan.ts` describes. */
export class Renderer {
  private parts: Rendered = [];
  private mapped = '';
  private unmapped = '';

  /** @param reprinted A printer will lay the result out again, so lines may break. */
  constructor(
    private readonly marker: string,
    private readonly marks: Marks,
    private readonly reprinted: boolean,
  ) {}

  /** @param anchor The offset in the source that its calls map to. */
  render(hole: Hole<Node>, anchor: number, separator: string = ' '): Rendered {
    return this.run(hole, separator, this.marks.to(anchor), this.marks.none);
  }

  /** For code with no branch in it: all of it maps to `anchor`. */
  renderMapped(hole: Hole<Node>, anchor: number, prefix: string = ''): Rendered {
    const mark = this.marks.to(anchor);
    const parts = this.run(hole, ' ', mark, mark);
    if (prefix) parts[0] = mark + prefix + (parts[0] as string);
    return parts;
  }

  /** For code that holds none of the user's nodes. */
  text(hole: Hole<Node>, anchor: number, separator?: string): string {
    return this.render(hole, anchor, separator)[0] as string;
  }

  private run(hole: Hole<Node>, separator: string, mapped: string, unmapped: string): Rendered {
    this.parts = [''];
    this.mapped = mapped;
    this.unmapped = unmapped;
    this.list(hole, { hole: '', separator });
    return this.parts.map((part) => (typeof part === 'string' && part ? unmapped + part : part));
  }

  private write(text: string): void {
    this.parts[this.parts.length - 1] += text;
  }

  private list(hole: Hole<Node>, { separator = '', before = '', after = '' }: Gap): void {
    const items = itemsOf(hole);
    items.forEach((item, index) => {
      this.write(index ? separator : before);
      if (typeof item === 'string' || typeof item === 'number') return this.write(String(item));
      switch (item.kind) {
        case 'string':
          return this.write(quote(item.value));
        case 'node':
          return void this.parts.push(item.node, '');
        case 'className':
          return this.write(item.name);
        case 'private':
          return this.write(`#${item.name}`);
        case 'computed':
          return this.list(item.key, { hole: '', before: '[', after: ']' });
        case 'code':
          return this.fill(item);
      }
    });
    if (items.length) this.write(after);
  }

  private fill({ template, holes, static: isStatic }: Code<Node>): void {
    piecesOf(template).forEach((piece, index) => {
      if (typeof piece !== 'string') return this.list(holes[piece.hole]!, piece);
      let text = this.marker === MARKER ? piece : piece.split(MARKER).join(this.marker);
      if (isStatic && !index) text = text.replace(/^(\/\*.*?\*\/ )*/, '$&static ');
      // SWC's printer drops a comment that follows a statement on its line.
      if (this.reprinted) text = text.replaceAll('/* istanbul', `\n${UNMAPPED}$&`);
      this.write(
        text.replaceAll(MAPPED, () => this.mapped).replaceAll(UNMAPPED, () => this.unmapped),
      );
    });
  }
}
