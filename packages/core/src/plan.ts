/** Source text, with the user's own nodes in it. */
export type Code<N> = (string | { node: N })[];

/**
 * One change, in terms that any AST can follow. A front end applies them in order. A node named
 * in `code` may have been changed by an earlier edit, and is taken as it then stands.
 */
export type Edit<N> =
  /** The nodes in `code` lie within `node`, in order, or are `node` itself. */
  | { kind: 'replaceExpression' | 'replaceStatement' | 'replaceDecorator'; node: N; code: Code<N> }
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
      parameters: string;
      body: Code<N>;
      key: Code<N>;
      computed: boolean;
    }
  | { kind: 'nameClass'; node: N; name: string }
  | { kind: 'addMembers'; node: N; first: Code<N>; last: Code<N> }
  | { kind: 'endConstructor'; node: N; code: Code<N> }
  /** Puts statements before the statement that declares the class. */
  | { kind: 'declareBefore'; node: N; code: Code<N> }
  /** Puts statements before the first import, or else before the first statement. */
  | { kind: 'addPrelude'; code: Code<N> }
  | { kind: 'removeImport'; node: N };
