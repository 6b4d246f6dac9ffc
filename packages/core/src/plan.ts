import type { TemplateName } from './templates.ts';

// A plan holds no source text. It names templates and says what goes in their holes, so a front end
// can render them as text, parse each once and copy its nodes, or have them parsed ahead of time.
// `template-syntax.ts` says how a template is written, and gives each as a program that parses.
//
// In a source map, a callee in our code maps to the edit's `node`: to a member's key, a class's
// first line or a statement's start. That is where our stack frames show. The rest maps to nothing,
// because coverage tools leave out a branch only if its start or its end is unmapped.
//
// They give an unmapped place the next mapping on its line. So a callee after `?.`, which ends a
// branch, stays unmapped, and a template has no other call on a line where a branch has ended:
// `if (a && b) { f(); }` and `a ?? f()` will do, but not `a ? b : f()` or `a && b || f()`.

export interface Plan<N> {
  /** What `$cp` becomes in each name that a template spells. Names in holes have it already. */
  marker: string;
  edits: Edit<N>[];
  /** The file runs the same without the edits, which only make its bundle smaller. */
  optional: boolean;
}

/** A template with its holes filled. One object may appear in several places of a plan. */
export interface Code<N> {
  kind: 'code';
  template: TemplateName;
  holes: Readonly<Record<string, Hole<N>>>;
  /** Makes static the one class member that the template holds. */
  static: boolean;
}

export type Hole<N> =
  /** An identifier's name, or after `#` in the template a private name's. */
  | string
  /** A number literal, so not negative. */
  | number
  /** A string literal. */
  | { kind: 'string'; value: string }
  /** The user's own expression or statement. It is moved, so it has one place in the result. */
  | { kind: 'node'; node: N }
  /** A reference to the class `node` from within its body, by its own name or that of `nameClass`. */
  | { kind: 'className'; node: N; name: string }
  /** Only as the key of a class member: `#name`. */
  | { kind: 'private'; name: string }
  /** Only as the key of a class member or of a property: `[key]`. */
  | { kind: 'computed'; key: Hole<N> }
  /** In a `%hole%`, an expression. In a `%...hole%`, of that list's kind. */
  | Code<N>
  /** Only in a `%...hole%`, where anything else counts as a list of one. Nested lists are flattened. */
  | readonly Hole<N>[];

/** What an edit puts in a list of statements, members or parameters. */
export type CodeList<N> = Code<N> | readonly CodeList<N>[];

/**
 * One change, in terms that any AST can follow. A front end applies them in order. A node named
 * in a hole may have been changed by an earlier edit, and is taken as it then stands.
 */
export type Edit<N> =
  /** The nodes in `code` lie within `node`, in order, or are `node` itself. */
  | { kind: 'replaceExpression' | 'replaceDecorator'; node: N; code: Code<N> }
  /** Likewise. The front end adds braces where `node` is the lone body of an `if`, loop or label. */
  | { kind: 'replaceStatement'; node: N; code: CodeList<N> }
  /**
   * Replaces a field, with its modifiers and type, by class members. They may hold its computed key
   * and its value, in that order. Its decorators have been removed. The comments before it stay.
   */
  | { kind: 'replaceMember'; node: N; code: CodeList<N> }
  /** Puts class members right after a field. */
  | { kind: 'addAfter'; node: N; code: CodeList<N> }
  /** `spare` is an argument that another edit moves elsewhere. */
  | { kind: 'removeDecorator'; node: N; spare: N | undefined }
  /** Adds the innermost decorator of a class or a member. */
  | { kind: 'addDecorator'; node: N; code: Code<N> }
  /**
   * Leaves the member its modifiers, key, comments and decorators, with `parameters` and `body`.
   * Its own parameters, body and `async` go to a new method right after it, named by `key`.
   * A getter keeps its return type, which decorator metadata reads.
   */
  | {
      kind: 'splitMember';
      node: N;
      parameters: readonly Hole<N>[];
      body: CodeList<N>;
      key: Hole<N>;
    }
  /**
   * Gives a call another callee, which maps to the last name of its own, and `added` as further
   * arguments. The rest stays, with its comments and type arguments.
   */
  | { kind: 'redirectCall'; node: N; callee: string; added: readonly Hole<N>[] }
  | { kind: 'nameClass'; node: N; name: string }
  /** Each changed class gets one, after the edits to its members. Only `first` may hold the user's nodes. */
  | { kind: 'addMembers'; node: N; first: CodeList<N>; last: CodeList<N> }
  /** Adds statements to the body that the user wrote for a constructor or a setter. */
  | { kind: 'startBody' | 'endBody'; node: N; code: CodeList<N> }
  /** Puts statements before the statement that declares the class. */
  | { kind: 'declareBefore'; node: N; code: CodeList<N> }
  /** Puts statements before the first import, or else before the first statement. */
  | { kind: 'addPrelude'; code: CodeList<N> }
  | { kind: 'removeImport'; node: N };

/** What a `%...hole%` holds, one by one. */
export function itemsOf<N>(hole: Hole<N>): Exclude<Hole<N>, readonly unknown[]>[] {
  return Array.isArray(hole) ? hole.flatMap(itemsOf<N>) : [hole as Code<N>];
}
