// What a front end reads from its AST. `N` is its own handle for a node: the core never looks
// inside one, and only hands it back in the plan.

/** Where a name comes from: `cp.cached`, with `import * as cp from 'x'`, is `x` and `['cached']`. */
export interface Origin<N> {
  source: string;
  path: string[];
  /** The `import` declaration, if it is what binds the name that the code spells. */
  declaration: N | undefined;
}

export interface Argument<N> {
  node: N;
  spread: boolean;
  /** It has a `this`, `super`, `arguments`, `new.target`, `await` or `yield` of the enclosing function. */
  contextual: boolean;
  /** The property names of an object literal that has no spread, computed key or `__proto__`. */
  names: string[] | undefined;
}

export interface DecoratorUse<N> {
  node: N;
  /** The offset of the `@` in the source string. With no source, any number that grows through the file. */
  start: number;
  /** Of the decorator, or of its callee. Missing unless that is an import. */
  origin: Origin<N> | undefined;
  /** Missing unless the decorator is a call. */
  args: Argument<N>[] | undefined;
}

export type MemberKey<N> =
  { kind: 'public' | 'private'; name: string } | { kind: 'computed'; node: N };

/** A statement that is `f(this)` or `f(this, 'a', 'b')`, where `f` is an import. */
export interface CallOnThis<N> {
  node: N;
  /** The call expression in it. */
  call: N;
  origin: Origin<N>;
  names: string[];
}

/** A call of an import. Not an optional one: `f?.()`. */
export interface ImportCall<N> {
  node: N;
  origin: Origin<N>;
  args: Argument<N>[];
}

export interface SetterBody {
  hasReturn: boolean;
  /** A top-level statement is `using`, whose disposer runs after the last line. */
  hasUsing: boolean;
  /** A parameter or local hides the class's own name. */
  shadowsClass: boolean;
}

export interface MemberDescription<N> {
  node: N;
  kind: 'getter' | 'setter' | 'method' | 'field' | 'accessor' | 'constructor';
  key: MemberKey<N>;
  static: boolean;
  abstract: boolean;
  /** An overload signature, a method of a `declare class`, or a `declare` field. */
  bodiless: boolean;
  generator: boolean;
  /** Without TypeScript's `this` parameter. */
  parameters: ('plain' | 'default' | 'rest')[];
  decorators: DecoratorUse<N>[];
  parameterDecorators: DecoratorUse<N>[];
  /** A field's initialiser. */
  value: N | undefined;
  /** Whether that has the instance's `this` or `super` in it. Few are asked. */
  valueUsesThis(): boolean;
  /** Whether that is a function or class with no name of its own, which takes the field's. */
  valueIsNameless(): boolean;
  /** Only for a setter that has one. */
  body: SetterBody | undefined;
  /** In a method, getter or setter, outside nested functions and classes, where the class's name is not hidden. */
  calls: CallOnThis<N>[];
}

/** A top-level statement of a constructor that has `return` statements in it, or is one. */
export interface Exit<N> {
  node: N;
  returns: { node: N; argument: N | undefined }[];
}

export interface ConstructorDescription<N> {
  node: N;
  /** A parameter or local hides the class's own name. */
  shadowsClass: boolean;
  exits: Exit<N>[];
  /** A top-level statement is `using`, whose disposer runs after the last line. */
  hasUsing: boolean;
  /** TypeScript's `constructor(public name)`. */
  hasParameterProperties: boolean;
}

export interface ClassDescription<N> {
  node: N;
  name: string | undefined;
  /** For an anonymous class: its name by the language's rules, or the computed key that gives it. */
  inferredName: string | { key: N };
  /** A declaration or `export default class`, before which a statement can go. */
  statement: boolean;
  derived: boolean;
  /** There is a loop around it, at any depth. */
  inLoop: boolean;
  /** Its decorators, heritage or computed keys suspend the enclosing function. */
  awaits: boolean;
  yields: boolean;
  /** A static block or initialiser has `this`, `super`, `eval` or the class's name in it, at any depth. */
  staticsReachClass: boolean;
  decorators: DecoratorUse<N>[];
  members: MemberDescription<N>[];
  ownConstructor: ConstructorDescription<N> | undefined;
}

export interface SourceFile {
  /** The core reads it only to show where an error is. It is empty if there is only an AST. */
  source: string;
  filename: string;
}

export interface FileDescription<N> extends SourceFile {
  importSources: readonly string[];
  /** Whether a name in the file may have this text in it. */
  mentions(text: string): boolean;
  /** Whether the file may have this very name, which starts with `#` if it is private. */
  spells(name: string): boolean;
  /** It has an `import` declaration that is not for types alone. */
  esm: boolean;
  /** The classes that have a decorator, each after those nested in it. */
  classes: ClassDescription<N>[];
  /** The `import` declarations of `cachedprop`, and how often the names that each binds are used. */
  imports: { node: N; references: number }[];
  /** The calls whose callee starts with a name that those bind. Few files are asked. */
  importCalls(): ImportCall<N>[];
}
