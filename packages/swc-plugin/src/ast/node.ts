// The types of nodes, worked out from the layout, so that a field's name and type are stated once.
import type { Newest } from './layouts.ts';
import type { Place } from './tree.ts';

export interface Span {
  start: number;
  end: number;
}

interface Scalars {
  any: true;
  bool: boolean;
  uint: number;
  float: number;
  span: Span;
  text: string;
  bytes: string;
}

export type NodeType = {
  [Name in keyof Newest]: Newest[Name] extends readonly string[] | { words: unknown }
    ? never
    : Name;
}[keyof Newest];

/** What a field that the layout spells as `Name` gives. */
export type Value<Name> = Name extends `${infer Item}[]`
  ? Value<Item>[]
  : Name extends `${infer Inner}?`
    ? Value<Inner> | undefined
    : Name extends keyof Scalars
      ? Scalars[Name]
      : Name extends NodeType
        ? Nodes[Name]
        : Name extends keyof Newest
          ? Newest[Name] extends { words: readonly (infer Word)[] }
            ? Word
            : Newest[Name] extends readonly (infer Variant)[]
              ? Value<Variant>
              : never
          : never;

type Nodes = {
  [Type in NodeType]: Place & { readonly type: Type } & {
    readonly [Field in keyof Newest[Type]]: Value<Newest[Type][Field]>;
  };
};

export type Node<Type extends NodeType = NodeType> = Nodes[Type];
