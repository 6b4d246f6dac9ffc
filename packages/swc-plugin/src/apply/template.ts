// The core's templates as `build/templates.ts` encodes them for one layout: CBOR with gaps.
import type { TemplateName } from '@cachedprop/core';
import type { LayoutName } from '../ast/layouts.ts';
import type { Bytes } from '../cbor.ts';

export type Piece =
  | Bytes
  /** A string that has the marker in it, and its CBOR if that is the usual one. */
  | { kind: 'marked'; text: string; major: number; usual: Bytes }
  /** The text of a private name. */
  | { kind: 'name'; hole: string }
  | { kind: 'static' }
  /** The span of a callee. */
  | { kind: 'anchor' }
  | ({ kind: 'one'; slot: string } & Gap)
  /** A list whose length depends on the holes. */
  | { kind: 'list'; slot: string; parts: Part[] };

export interface Gap {
  hole: string;
  /** The span for what fills it, if a comment comes before it. */
  span?: Bytes | undefined;
  isCallee?: true | undefined;
}

/** In a list: any number of items. */
export type Part =
  | ({ kind: 'hole' } & Gap)
  | { kind: 'node'; type: string; pieces: Piece[] }
  /** A class member with a hole for its key, which decides its type. */
  | { kind: 'keyed'; hole: string; public: Part; private: Part };

export type Templates = Record<TemplateName, Part[]>;

/** The build defines it. */
declare global {
  const ENCODED_TEMPLATES: Record<LayoutName, Templates>;
}
