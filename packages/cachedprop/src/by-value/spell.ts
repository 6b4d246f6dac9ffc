// The text of a key is part of the stored format, as docs/external-stores.md describes it. It can
// be read in one way only, as strings carry their length, so values that differ never share one.
import { refuse } from '../language/errors.ts';
import { identityOf } from './identity.ts';
import { kindOf } from '../language/kinds.ts';

const MAX_DEPTH = 1000;
const MAX_LENGTH = 2 ** 26;
/** Small values pay for no bookkeeping: it starts at this depth, and at this length. */
const DEEP = 8;
const LONG = 1000;

type Properties = Record<PropertyKey, unknown>;

interface Walk {
  depth: number;
  /** The deep objects that are being written. */
  open: Set<object> | undefined;
  /** The long texts so far, so that an object that is reached by many paths is read once. */
  done: Map<object, string> | undefined;
}

export function spell(values: unknown[]): string {
  // No ordinary string key starts with this character.
  return '\0' + writeList(values, { depth: 0, open: undefined, done: undefined });
}

function fail(problem: string): never {
  return refuse('byValue', `a value ${problem}. Pass only the parts that tell calls apart.`);
}

function write(value: unknown, walk: Walk): string {
  if (typeof value === 'string') return `${value.length}'${value}`;
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : `${value}`;
  if (typeof value === 'object') return value ? writeObject(value, walk) : 'null';
  if (typeof value === 'function') return identityOf(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'symbol') return `${value}`;
  const name = Symbol.keyFor(value);
  return name === undefined ? identityOf(value) : `Symbol(${write(name, walk)})`;
}

function writeList(values: ArrayLike<unknown>, walk: Walk): string {
  let text = values.length ? write(values[0], walk) : '';
  for (let index = 1; index < values.length; index++) {
    text += ',' + write(values[index], walk);
    if (text.length > MAX_LENGTH) fail('is too large');
  }
  return text;
}

function writeObject(value: object, walk: Walk): string {
  const known = walk.done?.get(value);
  if (known) return known;
  const kind = kindOf(value);
  if (!kind) return identityOf(value);
  const deep = ++walk.depth > DEEP;
  if (deep) {
    if ((walk.open ??= new Set()).has(value)) fail('holds itself');
    if (walk.depth > MAX_DEPTH) fail(`is nested more than ${MAX_DEPTH} deep`);
    walk.open.add(value);
  }
  const text =
    kind === 'Object'
      ? writeProperties(value, Object.keys(value), walk)
      : kind === 'Array'
        ? writeArray(value as unknown[], walk)
        : writeBuiltIn(kind, value, walk);
  walk.depth--;
  if (deep) walk.open!.delete(value);
  if (text.length > LONG) {
    if (text.length > MAX_LENGTH) fail('is too large');
    (walk.done ??= new Map()).set(value, text);
  }
  return text;
}

function writeArray(array: unknown[], walk: Walk): string {
  const names = Object.keys(array);
  const { length } = array;
  // Indices come first, so this is false for an array with holes or with other names.
  const dense = names.length === length && (!length || names[length - 1] === `${length - 1}`);
  return dense && !symbolsOf(array).length
    ? `[${writeList(array, walk)}]`
    : `Array(${length})${writeProperties(array, names, walk)}`;
}

function writeBuiltIn(kind: string, value: object, walk: Walk): string {
  if (ArrayBuffer.isView(value)) return `${kind}(${writeList(value as Uint8Array, walk)})`;
  if (kind === 'URL') return `URL(${write(`${value}`, walk)})`;
  let content: string;
  if (kind === 'Date') content = `${(value as Date).getTime()}`;
  else if (kind === 'RegExp') content = writeList([`${value}`, (value as RegExp).lastIndex], walk);
  else {
    const parts: string[] = [];
    for (const item of value as Iterable<unknown[]>) {
      parts.push(kind === 'Set' ? write(item, walk) : writePair(item[0], item[1], walk));
    }
    content = joinSorted(parts);
  }
  return `${kind}(${content})${writeProperties(value, Object.keys(value), walk)}`;
}

function writePair(key: unknown, value: unknown, walk: Walk): string {
  return `${write(key, walk)}:${write(value, walk)}`;
}

/** `join` would copy each text again at every level above it. */
function joinSorted(parts: string[]): string {
  return parts.length ? sorted(parts).reduce((text, part) => `${text},${part}`) : '';
}

/** Query builders use symbols as operators. */
function symbolsOf(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length
    ? symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(value, symbol))
    : symbols;
}

function writeProperties(value: object, names: string[], walk: Walk): string {
  let text = '';
  for (const name of sorted(names)) {
    text += `${text && ','}${name.length}'${name}:${write((value as Properties)[name], walk)}`;
  }
  const symbols = symbolsOf(value);
  if (!symbols.length) return `{${text}}`;
  const parts = symbols.map((symbol) => writePair(symbol, (value as Properties)[symbol], walk));
  return `{${text};${joinSorted(parts)}}`;
}

/** Sorts in place. For a few texts, `sort` takes longer to start than this takes to finish. */
function sorted(texts: string[]): string[] {
  if (texts.length > 8) return texts.sort();
  for (let end = 1; end < texts.length; end++) {
    const text = texts[end]!;
    let place = end;
    for (; place && texts[place - 1]! > text; place--) texts[place] = texts[place - 1]!;
    texts[place] = text;
  }
  return texts;
}
