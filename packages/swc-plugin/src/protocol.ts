// The numbers that the JavaScript and the Wasm around it agree on. `build/wat` has them as `{{NAME.name}}`.

/** What JavaScript can ask of the Wasm. `host.ts` gives each its arguments. */
export const CALL = {
  view: 0,
  text: 1,
  find: 2,
  index: 3,
  config: 4,
  filename: 5,
  locate: 6,
  source: 7,
  report: 8,
  moveComments: 9,
  print: 10,
} as const;

/** The first number of each rule in a layout's grammar. `ast/schema.ts` says what follows. */
export const RULE = {
  any: 0,
  bool: 1,
  uint: 2,
  float: 3,
  span: 4,
  text: 5,
  bytes: 6,
  list: 7,
  option: 8,
  choice: 9,
  node: 10,
} as const;

export const INDEXING = { done: 0, mismatch: 1, tooDeep: 2 } as const;

/** The cells of a node's record. Then each field has two: its offset in the bytes, and its value. */
export const CELL = {
  start: 0,
  end: 1,
  /** Before the tags that say which choice the node is. */
  outerStart: 2,
  parent: 3,
  /** The first node after its descendants. */
  after: 4,
  fields: 5,
} as const;

/** In `Bytes`, the units that are no byte. A number after one takes two units, the low half first. */
export const ESCAPE = {
  /** Two numbers: a range of the input, to be copied. */
  copy: 0x100,
  /** A span at 0, for which SWC writes no mapping. */
  nowhere: 0x101,
  /** One number, and a comment of that many bytes: the next `nowhere` has it before it. */
  comment: 0x102,
} as const;
