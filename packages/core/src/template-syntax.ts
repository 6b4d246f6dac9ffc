// A template is `{ kind: text }`, and its text is JavaScript of that kind with holes in it:
//
//   %name%            an expression, a binding, a property after a dot, or a key
//   #%name%           a private name
//   %...name%         any number of arguments, elements, parameters, declarators, properties,
//                     bindings or import specifiers
//   %...name%;        any number of statements or class members
//   case %...name%:   any number of switch cases
//
// A hole is a whole name, never a part of one or a keyword. `$cp` in a name stands for a marker that
// the file does not contain. Line breaks mean nothing, so comments are `/* */`, and each belongs to
// what follows it. Text gains no parentheses, so a template has those that its holes may need.
import { TEMPLATES, type TemplateName } from './templates.ts';

export const MARKER = '$cp';

/** For each kind, a program with `…` where such code can stand. */
const SURROUNDINGS = {
  expression: 'async function* f() { f(…); }',
  statements: 'async function* f() { label: for (;;) { … } }',
  /** Statements that only the top of a module can have. */
  module: '…',
  members: 'class C { … }',
  parameters: 'function f(…) {}',
  cases: 'async function* f() { switch (0) { … } }',
  properties: 'f({ … });',
  /** The properties of an object pattern. */
  bindings: 'var { … } = f;',
  declarators: 'var …;',
  specifiers: 'import { … } from "m";',
  decorator: '… class C {}',
} as const;

export type TemplateKind = keyof typeof SURROUNDINGS;

export type Template = { [Kind in TemplateKind]: Record<Kind, string> }[TemplateKind];

type HolesIn<Text> = Text extends `${string}%${infer Name}%${infer Rest}`
  ? (Name extends `...${infer List}` ? List : Name) | HolesIn<Rest>
  : never;

export type HoleName<Name extends TemplateName> = Name extends unknown
  ? HolesIn<(typeof TEMPLATES)[Name][keyof (typeof TEMPLATES)[Name]]>
  : never;

/** A template's kind, and its text on one line. */
export function templateOf(name: TemplateName): { kind: TemplateKind; text: string } {
  const [kind, text] = Object.entries<string>(TEMPLATES[name] satisfies Template)[0]!;
  return { kind: kind as TemplateKind, text: text.replace(/\s*\n\s*/g, ' ').trim() };
}

/** A template as a module that parses, with an identifier for each hole. Its private names are undeclared. */
export function parseableTemplate(name: TemplateName): { kind: TemplateKind; source: string } {
  const { kind, text } = templateOf(name);
  const outerLabel = [...text.matchAll(/\bbreak ([\w$]+)/g)]
    .map((match) => match[1]!)
    .find((label) => !text.includes(`${label}:`));
  const code = text.replace(/%(\.\.\.)?(\w+)%/g, (_, list: string | undefined, hole: string) =>
    list ? `$list_${hole}` : `$hole_${hole}`,
  );
  const source = SURROUNDINGS[kind]
    .replace('label', () => outerLabel ?? 'label')
    .replace('…', () => code);
  return { kind, source };
}

/** The hole that an identifier of `parseableTemplate` stands for, if any. */
export function holeOf(identifier: string): { name: string; list: boolean } | undefined {
  const match = /^\$(hole|list)_(\w+)$/.exec(identifier);
  return match ? { name: match[2]!, list: match[1] === 'list' } : undefined;
}

/** The user's text as a string literal. Older parsers end a line at U+2028 and U+2029. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16)}`,
  );
}
