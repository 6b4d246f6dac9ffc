// How each version of SWC lays out its AST for a plugin. The CBOR has no names in it:
//
//   { a: …, b: … }   a node: its fields in order. Those that SWC's JSON also has are named as there
//   ['A', 'B']       a choice: one of these, tagged with its place, from 1
//   { words: […] }   one of these words, as its place, from 1
//
// A field holds one of the table's names or a `Scalar`, with `[]` for a list or `?` for an option.
// What we neither read nor emit, such as types, is `any` and is copied as it is.
//
// A node is written with the tags that its name leads to, so no choice may reach one name in two ways.

export type Scalar = 'any' | 'bool' | 'uint' | 'float' | 'span' | 'text' | 'bytes';

export type Definition =
  readonly string[] | { readonly words: readonly string[] } | Readonly<Record<string, string>>;

export type Layout = Readonly<Record<string, Definition>>;

const METHOD = {
  function: 'Function',
  kind: 'MethodKind',
  isStatic: 'bool',
  accessibility: 'uint?',
  isAbstract: 'bool',
  isOptional: 'bool',
  isOverride: 'bool',
} as const;

const FUNCTION = {
  params: 'Parameter[]',
  decorators: 'Decorator[]',
  span: 'span',
  ctxt: 'uint',
  body: 'FunctionBody?',
  generator: 'bool',
  async: 'bool',
  typeParameters: 'any?',
  returnType: 'any?',
} as const;

const CALL = { arguments: 'Argument[]', typeArguments: 'any?' } as const;
/** A kind of node whose fields do not matter to us. */
export const OPAQUE = { contents: 'any' } as const;
const EMPTY = { span: 'span' } as const;
const WRAPPER = { span: 'span', expression: 'Expression' } as const;
const TYPED_WRAPPER = { ...WRAPPER, typeAnnotation: 'any' } as const;

// prettier-ignore
const SWC_1_15 = {
  TsNamespaceExportDeclaration: OPAQUE, TsInterfaceDeclaration: OPAQUE, TsTypeAliasDeclaration: OPAQUE,
  TsEntityName: OPAQUE, TsIndexSignature: OPAQUE, JSXMemberExpression: OPAQUE, JSXNamespacedName: OPAQUE,
  JSXEmptyExpression: OPAQUE, JSXNothing: OPAQUE, JSXText: OPAQUE, JSXString: OPAQUE, Invalid: OPAQUE,
  InvalidPattern: OPAQUE,

  Program: ['Module', 'Script'],
  Module: { span: 'span', body: 'ModuleItem[]', interpreter: 'text?' },
  Script: { span: 'span', body: 'Statement[]', interpreter: 'text?' },

  ModuleItem: ['ModuleDeclaration', 'Statement'],
  ModuleDeclaration: [
    'ImportDeclaration', 'ExportDeclaration', 'ExportNamedDeclaration', 'ExportDefaultDeclaration',
    'ExportDefaultExpression', 'ExportAllDeclaration', 'TsImportEqualsDeclaration',
    'TsExportAssignment', 'TsNamespaceExportDeclaration',
  ],
  ImportDeclaration: { span: 'span', specifiers: 'Specifier[]', source: 'StringLiteral', typeOnly: 'bool', with: 'any?', phase: 'ImportPhase' },
  ImportPhase: { words: ['evaluation', 'source', 'defer'] },
  Specifier: ['ImportSpecifier', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier'],
  ImportSpecifier: { span: 'span', local: 'Identifier', imported: 'ExportName?', isTypeOnly: 'bool' },
  ImportDefaultSpecifier: { span: 'span', local: 'Identifier' },
  ImportNamespaceSpecifier: { span: 'span', local: 'Identifier' },
  ExportName: ['Identifier', 'StringLiteral'],
  ExportDeclaration: { span: 'span', declaration: 'Declaration' },
  ExportNamedDeclaration: { span: 'span', specifiers: 'any', source: 'StringLiteral?', typeOnly: 'bool', with: 'any?' },
  ExportDefaultDeclaration: { span: 'span', decl: 'DefaultDeclaration' },
  DefaultDeclaration: ['ClassExpression', 'FunctionExpression', 'TsInterfaceDeclaration'],
  ExportDefaultExpression: WRAPPER,
  ExportAllDeclaration: { span: 'span', source: 'StringLiteral', typeOnly: 'bool', with: 'any?' },
  TsImportEqualsDeclaration: { span: 'span', isExport: 'bool', isTypeOnly: 'bool', id: 'Identifier', moduleRef: 'ModuleReference' },
  ModuleReference: ['TsEntityName', 'TsExternalModuleReference'],
  TsExternalModuleReference: { span: 'span', expression: 'StringLiteral' },
  TsExportAssignment: WRAPPER,

  Statement: [
    'BlockStatement', 'EmptyStatement', 'DebuggerStatement', 'WithStatement', 'ReturnStatement',
    'LabeledStatement', 'BreakStatement', 'ContinueStatement', 'IfStatement', 'SwitchStatement',
    'ThrowStatement', 'TryStatement', 'WhileStatement', 'DoWhileStatement', 'ForStatement',
    'ForInStatement', 'ForOfStatement', 'Declaration', 'ExpressionStatement',
  ],
  BlockStatement: { span: 'span', ctxt: 'uint', stmts: 'Statement[]' },
  EmptyStatement: EMPTY,
  DebuggerStatement: EMPTY,
  WithStatement: { span: 'span', object: 'Expression', body: 'Statement' },
  ReturnStatement: { span: 'span', argument: 'Expression?' },
  LabeledStatement: { span: 'span', label: 'Identifier', body: 'Statement' },
  BreakStatement: { span: 'span', label: 'Identifier?' },
  ContinueStatement: { span: 'span', label: 'Identifier?' },
  IfStatement: { span: 'span', test: 'Expression', consequent: 'Statement', alternate: 'Statement?' },
  SwitchStatement: { span: 'span', discriminant: 'Expression', cases: 'SwitchCase[]' },
  SwitchCase: { span: 'span', test: 'Expression?', consequent: 'Statement[]' },
  ThrowStatement: { span: 'span', argument: 'Expression' },
  TryStatement: { span: 'span', block: 'BlockStatement', handler: 'CatchClause?', finalizer: 'BlockStatement?' },
  CatchClause: { span: 'span', param: 'Pattern?', body: 'BlockStatement' },
  WhileStatement: { span: 'span', test: 'Expression', body: 'Statement' },
  DoWhileStatement: { span: 'span', test: 'Expression', body: 'Statement' },
  ForStatement: { span: 'span', init: 'ForInit?', test: 'Expression?', update: 'Expression?', body: 'Statement' },
  ForInit: ['VariableDeclaration', 'Expression'],
  ForInStatement: { span: 'span', left: 'ForHead', right: 'Expression', body: 'Statement' },
  ForOfStatement: { span: 'span', await: 'bool', left: 'ForHead', right: 'Expression', body: 'Statement' },
  ForHead: ['VariableDeclaration', 'UsingDeclaration', 'Pattern'],
  ExpressionStatement: WRAPPER,

  Declaration: [
    'ClassDeclaration', 'FunctionDeclaration', 'VariableDeclaration', 'UsingDeclaration', 'TsInterfaceDeclaration',
    'TsTypeAliasDeclaration', 'TsEnumDeclaration', 'TsModuleDeclaration',
  ],
  ClassDeclaration: { identifier: 'Identifier', declare: 'bool', class: 'Class' },
  FunctionDeclaration: { identifier: 'Identifier', declare: 'bool', function: 'Function' },
  VariableDeclaration: { span: 'span', ctxt: 'uint', kind: 'VariableKind', declare: 'bool', declarations: 'VariableDeclarator[]' },
  VariableKind: { words: ['var', 'let', 'const'] },
  UsingDeclaration: { span: 'span', isAwait: 'bool', decls: 'VariableDeclarator[]' },
  VariableDeclarator: { span: 'span', id: 'Pattern', init: 'Expression?', definite: 'bool' },
  TsEnumDeclaration: { span: 'span', declare: 'bool', isConst: 'bool', id: 'Identifier', members: 'TsEnumMember[]' },
  TsEnumMember: { span: 'span', id: 'any', init: 'Expression?' },
  TsModuleDeclaration: { span: 'span', declare: 'bool', global: 'bool', namespace: 'bool', id: 'any', body: 'NamespaceBody?' },
  NamespaceBody: ['TsModuleBlock', 'TsNamespaceDeclaration'],
  TsModuleBlock: { span: 'span', body: 'ModuleItem[]' },
  TsNamespaceDeclaration: { span: 'span', declare: 'bool', global: 'bool', id: 'Identifier', body: 'NamespaceBody' },

  Function: FUNCTION,
  FunctionBody: { span: 'span', ctxt: 'uint', stmts: 'Statement[]' },
  Parameter: { span: 'span', decorators: 'Decorator[]', pat: 'Pattern' },

  Class: {
    span: 'span', ctxt: 'uint', decorators: 'Decorator[]', body: 'ClassMember[]', superClass: 'Expression?',
    isAbstract: 'bool', typeParams: 'any?', superTypeParams: 'any?', implements: 'any[]',
  },
  ClassMember: [
    'Constructor', 'ClassMethod', 'PrivateMethod', 'ClassProperty', 'PrivateProperty', 'TsIndexSignature',
    'EmptyStatement', 'StaticBlock', 'AutoAccessor',
  ],
  Constructor: {
    span: 'span', ctxt: 'uint', key: 'PropertyName', params: 'ConstructorParameter[]', body: 'FunctionBody?',
    accessibility: 'uint?', isOptional: 'bool',
  },
  ConstructorParameter: ['TsParameterProperty', 'Parameter'],
  TsParameterProperty: { span: 'span', decorators: 'Decorator[]', accessibility: 'uint?', override: 'bool', readonly: 'bool', param: 'PropertyParameter' },
  PropertyParameter: ['BindingIdentifier', 'AssignmentPattern'],
  ClassMethod: { span: 'span', key: 'PropertyName', ...METHOD },
  PrivateMethod: { span: 'span', key: 'PrivateName', ...METHOD },
  MethodKind: { words: ['method', 'getter', 'setter'] },
  ClassProperty: {
    span: 'span', key: 'PropertyName', value: 'Expression?', typeAnnotation: 'any?', isStatic: 'bool',
    decorators: 'Decorator[]', accessibility: 'uint?', isAbstract: 'bool', isOptional: 'bool',
    isOverride: 'bool', readonly: 'bool', declare: 'bool', definite: 'bool',
  },
  PrivateProperty: {
    span: 'span', ctxt: 'uint', key: 'PrivateName', value: 'Expression?', typeAnnotation: 'any?',
    isStatic: 'bool', decorators: 'Decorator[]', accessibility: 'uint?', isOptional: 'bool',
    isOverride: 'bool', readonly: 'bool', definite: 'bool',
  },
  AutoAccessor: {
    span: 'span', key: 'AccessorKey', value: 'Expression?', typeAnnotation: 'any?', isStatic: 'bool',
    decorators: 'Decorator[]', accessibility: 'uint?', isAbstract: 'bool', isOverride: 'bool', definite: 'bool',
  },
  AccessorKey: ['PrivateName', 'PropertyName'],
  StaticBlock: { span: 'span', body: 'BlockStatement' },
  Decorator: WRAPPER,

  Expression: [
    'ThisExpression', 'ArrayExpression', 'ObjectExpression', 'FunctionExpression', 'UnaryExpression',
    'UpdateExpression', 'BinaryExpression', 'AssignmentExpression', 'MemberExpression',
    'SuperPropExpression', 'ConditionalExpression', 'CallExpression', 'NewExpression',
    'SequenceExpression', 'Identifier', 'Literal', 'TemplateLiteral', 'TaggedTemplateExpression',
    'ArrowFunctionExpression', 'ClassExpression', 'YieldExpression', 'MetaProperty', 'AwaitExpression',
    'ParenthesisExpression', 'JSXMemberExpression', 'JSXNamespacedName', 'JSXEmptyExpression', 'JSXElement', 'JSXFragment',
    'TsTypeAssertion', 'TsConstAssertion', 'TsNonNullExpression', 'TsAsExpression', 'TsInstantiation',
    'TsSatisfiesExpression', 'PrivateName', 'OptionalChainingExpression', 'Invalid',
  ],
  ThisExpression: EMPTY,
  ArrayExpression: { span: 'span', elements: 'Argument?[]' },
  Argument: { spread: 'span?', expression: 'Expression' },
  ObjectExpression: { span: 'span', properties: 'PropertyOrSpread[]' },
  FunctionExpression: { identifier: 'Identifier?', function: 'Function' },
  UnaryExpression: { span: 'span', operator: 'UnaryOperator', argument: 'Expression' },
  UnaryOperator: { words: ['-', '+', '!', '~', 'typeof', 'void', 'delete'] },
  UpdateExpression: { span: 'span', operator: 'UpdateOperator', prefix: 'bool', argument: 'Expression' },
  UpdateOperator: { words: ['++', '--'] },
  BinaryExpression: { span: 'span', operator: 'BinaryOperator', left: 'Expression', right: 'Expression' },
  BinaryOperator: { words: '== != === !== < <= > >= << >> >>> + - * / % | ^ & || && in instanceof ** ??'.split(' ') },
  AssignmentExpression: { span: 'span', operator: 'AssignmentOperator', left: 'Target', right: 'Expression' },
  AssignmentOperator: { words: '= += -= *= /= %= <<= >>= >>>= |= ^= &= **= &&= ||= ??='.split(' ') },
  Target: ['SimpleTarget', 'PatternTarget'],
  SimpleTarget: [
    'BindingIdentifier', 'MemberExpression', 'SuperPropExpression', 'ParenthesisExpression',
    'OptionalChainingExpression', 'TsAsExpression', 'TsSatisfiesExpression', 'TsNonNullExpression',
    'TsTypeAssertion', 'TsInstantiation', 'Invalid',
  ],
  PatternTarget: ['ArrayPattern', 'ObjectPattern', 'InvalidPattern'],
  MemberExpression: { span: 'span', object: 'Expression', property: 'MemberName' },
  MemberName: ['IdentifierName', 'PrivateName', 'Computed'],
  SuperPropExpression: { span: 'span', obj: 'Super', property: 'SuperName' },
  SuperName: ['IdentifierName', 'Computed'],
  Super: EMPTY,
  ConditionalExpression: { span: 'span', test: 'Expression', consequent: 'Expression', alternate: 'Expression' },
  CallExpression: { span: 'span', ctxt: 'uint', callee: 'Callee', ...CALL },
  Callee: ['Super', 'Import', 'Expression'],
  Import: { span: 'span', phase: 'ImportPhase' },
  NewExpression: { span: 'span', ctxt: 'uint', callee: 'Expression', arguments: 'Argument[]?', typeArguments: 'any?' },
  SequenceExpression: { span: 'span', expressions: 'Expression[]' },
  Identifier: { span: 'span', ctxt: 'uint', value: 'text', optional: 'bool' },
  IdentifierName: { span: 'span', value: 'text' },
  PrivateName: { span: 'span', value: 'text' },
  TemplateLiteral: { span: 'span', expressions: 'Expression[]', quasis: 'TemplateElement[]' },
  TemplateElement: { span: 'span', tail: 'bool', cooked: 'bytes?', raw: 'text' },
  TaggedTemplateExpression: { span: 'span', ctxt: 'uint', tag: 'Expression', typeParameters: 'any?', template: 'TemplateLiteral' },
  ArrowFunctionExpression: {
    span: 'span', ctxt: 'uint', params: 'Pattern[]', body: 'ArrowBody', async: 'bool', generator: 'bool',
    typeParameters: 'any?', returnType: 'any?',
  },
  ArrowBody: ['FunctionBody', 'Expression'],
  ClassExpression: { identifier: 'Identifier?', class: 'Class' },
  YieldExpression: { span: 'span', argument: 'Expression?', delegate: 'bool' },
  MetaProperty: { span: 'span', kind: 'MetaKind' },
  MetaKind: { words: ['new.target', 'import.meta'] },
  AwaitExpression: { span: 'span', argument: 'Expression' },
  ParenthesisExpression: WRAPPER,
  TsTypeAssertion: TYPED_WRAPPER,
  TsConstAssertion: WRAPPER,
  TsNonNullExpression: WRAPPER,
  TsAsExpression: TYPED_WRAPPER,
  TsInstantiation: { ...WRAPPER, typeArguments: 'any' },
  TsSatisfiesExpression: TYPED_WRAPPER,
  OptionalChainingExpression: { span: 'span', optional: 'bool', base: 'ChainBase' },
  ChainBase: ['MemberExpression', 'OptionalCall'],
  OptionalCall: { span: 'span', ctxt: 'uint', callee: 'Expression', ...CALL },

  Literal: ['StringLiteral', 'BooleanLiteral', 'NullLiteral', 'NumericLiteral', 'BigIntLiteral', 'RegExpLiteral', 'JSXText'],
  StringLiteral: { span: 'span', value: 'bytes', raw: 'text?' },
  BooleanLiteral: { span: 'span', value: 'bool' },
  NullLiteral: EMPTY,
  NumericLiteral: { span: 'span', value: 'float', raw: 'text?' },
  BigIntLiteral: { span: 'span', value: 'any', raw: 'text?' },
  RegExpLiteral: { span: 'span', pattern: 'text', flags: 'text' },

  PropertyOrSpread: ['SpreadElement', 'Property'],
  SpreadElement: { spread: 'span', arguments: 'Expression' },
  Property: ['Identifier', 'KeyValueProperty', 'AssignmentProperty', 'GetterProperty', 'SetterProperty', 'MethodProperty'],
  KeyValueProperty: { key: 'PropertyName', value: 'Expression' },
  AssignmentProperty: { span: 'span', key: 'Identifier', value: 'Expression' },
  GetterProperty: { span: 'span', key: 'PropertyName', returnType: 'any?', body: 'FunctionBody?' },
  SetterProperty: { span: 'span', key: 'PropertyName', thisParam: 'any?', param: 'Pattern', body: 'FunctionBody?' },
  MethodProperty: { key: 'PropertyName', function: 'Function' },
  PropertyName: ['IdentifierName', 'StringLiteral', 'NumericLiteral', 'Computed', 'BigIntLiteral'],
  Computed: WRAPPER,

  Pattern: ['BindingIdentifier', 'ArrayPattern', 'RestElement', 'ObjectPattern', 'AssignmentPattern', 'InvalidPattern', 'Expression'],
  BindingIdentifier: { id: 'Identifier', typeAnnotation: 'any?' },
  ArrayPattern: { span: 'span', elements: 'Pattern?[]', optional: 'bool', typeAnnotation: 'any?' },
  RestElement: { span: 'span', rest: 'span', argument: 'Pattern', typeAnnotation: 'any?' },
  ObjectPattern: { span: 'span', properties: 'PatternProperty[]', optional: 'bool', typeAnnotation: 'any?' },
  PatternProperty: ['KeyValuePatternProperty', 'AssignmentPatternProperty', 'RestElement'],
  KeyValuePatternProperty: { key: 'PropertyName', value: 'Pattern' },
  AssignmentPatternProperty: { span: 'span', key: 'BindingIdentifier', value: 'Expression?' },
  AssignmentPattern: { span: 'span', left: 'Pattern', right: 'Expression' },

  JSXElement: { span: 'span', opening: 'JSXOpeningElement', children: 'JSXChild[]', closing: 'any?' },
  JSXOpeningElement: { name: 'any', span: 'span', attributes: 'JSXAttributeOrSpread[]', selfClosing: 'bool', typeArguments: 'any?' },
  JSXAttributeOrSpread: ['JSXAttribute', 'SpreadElement'],
  JSXAttribute: { span: 'span', name: 'any', value: 'JSXValue?' },
  JSXValue: ['JSXString', 'JSXExpressionContainer', 'JSXElement', 'JSXFragment'],
  JSXChild: ['JSXText', 'JSXExpressionContainer', 'JSXSpreadChild', 'JSXElement', 'JSXFragment'],
  JSXExpressionContainer: { span: 'span', expression: 'JSXExpression' },
  JSXExpression: ['JSXNothing', 'Expression'],
  JSXSpreadChild: WRAPPER,
  JSXFragment: { span: 'span', opening: 'any', children: 'JSXChild[]', closing: 'any' },
} as const satisfies Layout;

const SWC_1_16 = {
  ...SWC_1_15,
  Function: { thisParam: 'any?', ...FUNCTION },
  FunctionBody: { span: 'span', stmts: 'Statement[]' },
  GetterProperty: { span: 'span', key: 'PropertyName', function: 'Function' },
  SetterProperty: { span: 'span', key: 'PropertyName', function: 'Function' },
  SwitchStatement: {
    span: 'span',
    bodyCtxt: 'uint',
    discriminant: 'Expression',
    cases: 'SwitchCase[]',
  },
} as const satisfies Layout;

/** By the first version of `@swc/core` that has each. */
export const LAYOUTS = { '1.15': SWC_1_15, '1.16': SWC_1_16 } as const;

export type LayoutName = keyof typeof LAYOUTS;

/** The layout that gives nodes their types. */
export type Newest = typeof SWC_1_16;
