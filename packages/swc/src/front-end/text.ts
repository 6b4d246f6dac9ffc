import { decoratorsOf, field, type Node } from './ast.ts';

/** How many of the ascending `values` are at most `limit`. */
export function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A source string, and the way from SWC's spans, which count UTF-8 bytes, to offsets in it. */
export class Text {
  /** After each character that is not ASCII: the byte offset, and how far it is ahead of the index. */
  private readonly bytes: number[] = [];
  private readonly ahead: number[] = [];
  private readonly base: number;

  /** @param endSpan The span offset of the end of the source. The start's differs between versions. */
  constructor(
    readonly source: string,
    endSpan: number,
  ) {
    let ahead = 0;
    for (const { 0: character, index } of source.matchAll(/[^\0-\x7f]/gu)) {
      ahead += character.length > 1 || character >= '\u0800' ? 2 : 1;
      this.bytes.push(index + character.length + ahead);
      this.ahead.push(ahead);
    }
    this.base = endSpan - source.length - ahead;
  }

  private index(spanOffset: number): number {
    const byte = spanOffset - this.base;
    // SWC does not count a byte-order mark, which puts the first token at the mark's end.
    return Math.min(byte - (this.ahead[countUpTo(this.bytes, byte) - 1] ?? 0), this.source.length);
  }

  /** A class's span, and that of its `export`, may leave out the decorators before it. */
  start(node: Node): number {
    const [decorator] = decoratorsOf(field(node, 'declaration') ?? field(node, 'decl') ?? node);
    return this.index(Math.min(node.span!.start, decorator?.span!.start ?? Infinity));
  }

  end(node: Node): number {
    return this.index(node.span!.end);
  }

  /** The first `token` outside comments. For stretches that hold only keywords and punctuation. */
  find(token: string, from: number): number {
    const comment = /\/\/.*|\/\*[^]*?\*\//y;
    let at = from;
    while (at < this.source.length && !this.source.startsWith(token, at)) {
      comment.lastIndex = at;
      at = comment.test(this.source) ? comment.lastIndex : at + 1;
    }
    return at;
  }

  /** A test for whether a node has any of the words in it. A walk can skip those that have none. */
  mentions(words: readonly string[]): (node: Node) => boolean {
    const offsets: number[] = [];
    for (const word of words) {
      for (let at = this.source.indexOf(word); at >= 0; at = this.source.indexOf(word, at + 1))
        offsets.push(at);
    }
    offsets.sort((a, b) => a - b);
    // A binding's span leaves out its type.
    return (node) =>
      !node.span ||
      !!field(node, 'typeAnnotation') ||
      offsets[countUpTo(offsets, this.start(node) - 1)]! < this.end(node);
  }
}
