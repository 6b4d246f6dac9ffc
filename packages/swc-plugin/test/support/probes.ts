const BINARY = '== != === !== < <= > >= << >> >>> + - * / % | ^ & || && in instanceof ** ??';
const ASSIGNING = '= += -= *= /= %= <<= >>= >>>= |= ^= &= **= &&= ||= ??=';
const using = (operators: string): string =>
  operators.replace(/\S+/g, (operator) => `a ${operator} b;`);

const TYPESCRIPT = `
import { cached, 'eager' as eager, type T } from 'cachedprop';
import type first from 'a';
import * as all from 'a' with { type: 'json' };
import required = require('a');
import alias = all.b;
export { first } from 'a';
export type * from 'a';
export const constant = 1;
export default class {}
export default function () {}
export default 1;
export = a;

{ ; debugger; }
outer: for (let i = 0; i < 1; i++) { if (a) break outer; else continue outer; }
for (a; ; ) while (b) do c; while (d);
for (var key in a) for await (using b of c) for (d of e);
switch (a) { case b: throw c; default: }
try { a; } catch (error) { b; } finally { c; }
await using resource = a;
let definite!: T;
declare function declared(): void;
async function plain<U>(this: T, [a, , ...b]: T, { c, d = 1, e: f, ...g }?: T, h = 1): T { return await a; }
function* generator() { yield* a; yield new.target; }
interface I {}
type Alias = T;
const enum Enum { a = 1 }
declare enum Declared {}
namespace Outer.Inner { a; }
declare global {}

@decorator abstract class Base<U> extends Other<U> implements I {
  constructor(@decorator private readonly a: T, override b = 1, @decorator c?: T) { super(); }
  @cached get getter(): T { return super.a + super[b]; }
  static set 'setter'(value) {}
  protected abstract 1(): T;
  override [computed]() {}
  optional?(): T;
  1n() {}
  static #method() { return #field in this && this.#field; }
  static a = 1; abstract b; c?; override d; readonly e; declare f; g!: T;
  static #field = 1; #c?; readonly #e; #g!: T;
  static accessor h = 1; abstract accessor i; override accessor j; accessor #k!: T;
  [index: string]: T;
  ;
  static { a; }
}

[this, , ...a, function named() {}, class Named {}, async (a) => b, () => { a; }];
({ a, b: c, ...d, get e(): T { return 1; }, set e(value) { a; }, f() {} });
-a; +a; !a; ~a; typeof a; void a; delete a.b; ++a; a--;
${using(BINARY)}
${using(ASSIGNING)}
a.b = a[b] = (a) = (a as T) = a! = [a] = { a } = b;
[a.b] = c;
a ? b : c, a<T>(b), new A<T>(b), new A, import(a), import.meta, a?.b.c, a?.(b);
\`a\${b}\\n\`; a<T>\`b\`;
'a', true, false, null, 1.5, 1n, /a/g;
<T>a, a as const, a!, a as T, a satisfies T, a<T>;
`;

/** Files that between them have every node of a layout, and each flag apart from its neighbours. */
export const PROBES = [
  { source: TYPESCRIPT, parser: { syntax: 'typescript', decorators: true }, isModule: true },
  {
    source: `with (a) <b c="d" e={f} g=<h /> i=<></> {...j}>k{}{l}{...m}<n /><></></b>;`,
    parser: { syntax: 'ecmascript', jsx: true },
    isModule: false,
  },
] as const;
