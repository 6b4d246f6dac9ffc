import type { NodePath, PluginAPI, types as t } from '@babel/core';
import { MARKER, holeOf, itemsOf, parseableTemplate, quote } from '@cachedprop/core';
import type { Code, Hole, TemplateKind, TemplateName } from '@cachedprop/core';

type Holes = Code<NodePath>['holes'];
type Fields = Record<string, unknown>;
/** Makes a new copy of a part of a template. */
type Make<T> = (builder: Builder, holes: Holes) => T;

/** Where each kind of code is in the program that `parseableTemplate` gives. */
const PLACES: Record<TemplateKind, string> = {
  expression: 'body.0.body.body.0.expression.arguments',
  statements: 'body.0.body.body.0.body.body.body',
  module: 'body',
  members: 'body.0.body.body',
  parameters: 'body.0.params',
  cases: 'body.0.body.body.0.cases',
  properties: 'body.0.expression.arguments.0.properties',
  bindings: 'body.0.declarations.0.id.properties',
  declarators: 'body.0.declarations',
  specifiers: 'body.0.specifiers',
  decorator: 'body.0.decorators',
};

/** Where an item of a list has the identifier that stands for a list hole. */
const PLACEHOLDERS: Record<string, string> = {
  ExpressionStatement: 'expression',
  ClassProperty: 'key',
  ObjectProperty: 'key',
  SwitchCase: 'test',
  VariableDeclarator: 'id',
  ImportSpecifier: 'local',
};

/** An older Babel parses `using` only on request, by a name that the types no longer have. */
const SYNTAX = ['decorators', 'explicitResourceManagement'] as 'decorators'[];

const LEFT_OUT = /^(start|end|loc|range|extra|(leading|inner|trailing)Comments)$/;

/** Babel's printer carries the last position on, until it meets one with no line. */
export const NOWHERE = { start: {}, end: {} } as t.SourceLocation;

/** Only these get a position, since istanbul counts a statement or a function that has one. */
const PLACED = /^(Identifier|ThisExpression|BlockStatement|\w+Literal)$/;

/** It counts these as statements too. */
const COUNTED: Record<string, string> = {
  VariableDeclarator: 'init',
  ClassProperty: 'value',
  ClassPrivateProperty: 'value',
  ArrowFunctionExpression: 'body',
};

/** By copy of Babel, since the nodes of its versions differ. */
const compiled = new WeakMap<object, Map<TemplateName, Make<t.Node[]>>>();

function holeAt(node: unknown): ReturnType<typeof holeOf> {
  const { type, name } = (node ?? {}) as t.Identifier;
  return type === 'Identifier' ? holeOf(name) : undefined;
}

function compileList(items: (t.Node | null)[]): Make<t.Node[]> {
  const parts = items.map((item): Make<t.Node | t.Node[] | null> => {
    if (!item) return () => null;
    const inner = PLACEHOLDERS[item.type];
    const hole = holeAt(inner ? (item as unknown as Fields)[inner] : item);
    if (!hole?.list) return compileNode(item);
    return withComments(item, (builder, holes) => {
      const nodes = builder.list(holes[hole.name]!);
      return item.type === 'VariableDeclarator' ? nodes.map(asDeclarator) : nodes;
    });
  });
  return (builder, holes) => {
    const nodes: t.Node[] = [];
    for (const part of parts) {
      const made = part(builder, holes);
      if (Array.isArray(made)) for (const node of made) nodes.push(node);
      else nodes.push(made!);
    }
    return nodes;
  };
}

function asDeclarator(id: t.Node): t.Node {
  return id.type === 'Identifier' ? { type: 'VariableDeclarator', id, init: null } : id;
}

function compileNode(node: t.Node): Make<t.Node> {
  const hole = holeAt(node);
  if (hole) return withComments(node, (builder, holes) => builder.one(holes[hole.name]!));

  const constants: Fields = {};
  const variables: [string, Make<unknown>][] = [];
  for (const [name, value] of Object.entries(node)) {
    if (LEFT_OUT.test(name)) continue;
    if (Array.isArray(value)) variables.push([name, compileList(value)]);
    else if (value?.type) variables.push([name, compileNode(value)]);
    else if (name === 'name' && value.includes(MARKER))
      variables.push([name, ({ marker }) => value.split(MARKER).join(marker)]);
    // A template literal's text is an object.
    else if (value && typeof value === 'object') variables.push([name, () => ({ ...value })]);
    else constants[name] = value;
  }
  if (PLACED.test(node.type)) constants.loc = NOWHERE;
  const isCall = node.type === 'CallExpression';
  const counted = COUNTED[node.type];
  const key = holeAt((node as t.ClassMethod).key);
  return withComments(node, (builder, holes) => {
    const copy = { ...constants };
    for (const [name, make] of variables) copy[name] = make(builder, holes);
    if (isCall) builder.placeCallee(copy.callee as t.Node);
    const child = counted ? (copy[counted] as t.Node | null) : null;
    if (child?.loc === NOWHERE && child.type !== 'BlockStatement') child.loc = null;
    if (key) fitKey(copy as unknown as t.Node, holes[key.name]!);
    return copy as unknown as t.Node;
  });
}

/** The kind of a key decides that of its member. */
export function fitKey(member: t.Node, key: Hole<NodePath>): void {
  const { kind } = key as { kind?: string };
  if (kind === 'computed') (member as t.ClassMethod).computed = true;
  if (kind === 'private')
    member.type = member.type === 'ClassMethod' ? 'ClassPrivateMethod' : 'ClassPrivateProperty';
}

function withComments<T extends t.Node | t.Node[]>(node: t.Node, make: Make<T>): Make<T> {
  const comments = node.leadingComments;
  if (!comments?.length) return make;
  return (builder, holes) => {
    const made = make(builder, holes);
    const first = (Array.isArray(made) ? made[0] : made) as t.Node | undefined;
    // The printer prints each comment object once.
    const copies = comments.map(({ type, value }) => ({ type, value }) as t.Comment);
    if (first) first.leadingComments = [...copies, ...(first.leadingComments ?? [])];
    return made;
  };
}

/** Turns the core's code into Babel nodes. Each template is parsed once in a process. */
export class Builder {
  /** Where the calls that are being built map to. */
  anchor: t.SourceLocation | undefined;
  private readonly templates: Map<TemplateName, Make<t.Node[]>>;

  constructor(
    private readonly babel: PluginAPI,
    readonly marker: string,
    private readonly nodeAt: (path: NodePath) => t.Node,
  ) {
    this.templates = compiled.get(babel.types) ?? new Map();
    compiled.set(babel.types, this.templates);
  }

  list<T extends t.Node>(hole: Hole<NodePath>): T[] {
    return itemsOf(hole).flatMap((item) =>
      typeof item === 'object' && item.kind === 'code' ? this.fill(item) : this.one(item),
    ) as T[];
  }

  one<T extends t.Node>(hole: Hole<NodePath>): T;
  one(hole: Exclude<Hole<NodePath>, readonly unknown[]>): t.Node;
  one(given: Hole<NodePath>): t.Node {
    const hole = given as Exclude<Hole<NodePath>, readonly unknown[]>;
    if (typeof hole === 'string') return { type: 'Identifier', name: hole, loc: NOWHERE };
    if (typeof hole === 'number') return { type: 'NumericLiteral', value: hole, loc: NOWHERE };
    switch (hole.kind) {
      case 'string': {
        const { value } = hole;
        const extra = { raw: quote(value), rawValue: value };
        return { type: 'StringLiteral', value, extra, loc: NOWHERE };
      }
      case 'node':
        return this.nodeAt(hole.node);
      case 'className':
        return this.one(hole.name);
      case 'private':
        return { type: 'PrivateName', id: this.one<t.Identifier>(hole.name) };
      case 'computed':
        return this.one(hole.key);
      case 'code':
        return this.fill(hole)[0]!;
    }
  }

  placeCallee(callee: t.Node): void {
    const name = 'property' in callee ? callee.property : callee;
    if (name.type === 'Identifier' && name.loc === NOWHERE) name.loc = this.anchor;
  }

  private fill({ template, holes, static: isStatic }: Code<NodePath>): t.Node[] {
    let make = this.templates.get(template);
    if (!make) this.templates.set(template, (make = compileList(this.parse(template))));
    const nodes = make(this, holes);
    if (isStatic) (nodes[0] as t.ClassMethod).static = true;
    return nodes;
  }

  private parse(template: TemplateName): t.Node[] {
    const { kind, source } = parseableTemplate(template);
    const program = this.babel.template
      // A template uses private names that are declared around it.
      .program({ preserveComments: true, errorRecovery: true, plugins: SYNTAX })
      .ast(source);
    return PLACES[kind]
      .split('.')
      .reduce<unknown>((node, step) => (node as Fields)[step], program) as t.Node[];
  }
}
