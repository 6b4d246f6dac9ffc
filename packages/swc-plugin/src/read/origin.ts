import type { Origin } from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import { literalKey, unwrap } from './syntax.ts';

type Found = Origin<Node> | undefined;

function extend(origin: Found, name: string | undefined): Found {
  return origin && name !== undefined ? { ...origin, path: [...origin.path, name] } : undefined;
}

function wholeModule(source: Node | undefined, declaration?: Node): Found {
  return source?.type === 'StringLiteral'
    ? { source: source.value, path: [], declaration }
    : undefined;
}

/** A file's bindings, as far as they lead to imports. */
export class Origins {
  private readonly known = new Map<string, Found>();

  constructor(private readonly program: Node) {}

  /** The module and export that an expression refers to. */
  of(expression: Node): Found {
    const node = unwrap(expression);
    switch (node.type) {
      case 'MemberExpression':
        return extend(this.of(node.object), literalKey(node.property));
      case 'CallExpression':
        return node.callee.type === 'Identifier' && node.callee.value === 'require'
          ? wholeModule(node.arguments[0]?.expression)
          : undefined;
      case 'Identifier':
        return this.ofBinding(node);
      default:
        return undefined;
    }
  }

  /** SWC's resolver numbers each scope, so a name and that number identify a binding. */
  private ofBinding({ value, ctxt }: Node<'Identifier'>): Found {
    const binding = `${value}#${ctxt}`;
    if (this.known.has(binding)) return this.known.get(binding);
    // While it is being resolved, a binding that refers to itself finds nothing.
    this.known.set(binding, undefined);
    const uses = this.program.identifiers(value).filter((use) => use.ctxt === ctxt);
    const targets = uses.filter(({ parent }) => parent!.type === 'BindingIdentifier');
    // A second declaration or an assignment, of any form, may give it another value.
    if (targets.length > 1) return undefined;
    let found: Found;
    for (const use of targets.length ? targets : uses) if ((found = this.declaredAt(use))) break;
    this.known.set(binding, found);
    return found;
  }

  private declaredAt(identifier: Node<'Identifier'>): Found {
    const node = identifier.parent!;
    switch (node.type) {
      case 'ImportSpecifier':
      case 'ImportNamespaceSpecifier': {
        if (node.local !== identifier) return undefined;
        const declaration = node.parent as Node<'ImportDeclaration'>;
        const module = wholeModule(declaration.source, declaration);
        return node.type === 'ImportSpecifier'
          ? extend(module, literalKey(node.imported ?? identifier))
          : module;
      }
      case 'TsImportEqualsDeclaration':
        return node.moduleRef.type === 'TsExternalModuleReference'
          ? wholeModule(node.moduleRef.expression)
          : undefined;
      case 'BindingIdentifier':
        return this.valueOf(node);
      default:
        return undefined;
    }
  }

  /** What a variable's declaration gives to one of its patterns. */
  private valueOf(pattern: Node): Found {
    const node = pattern.parent!;
    if (node.type === 'VariableDeclarator') {
      const origin = node.init && this.of(node.init);
      return origin && { ...origin, declaration: undefined };
    }
    if (node.type === 'KeyValuePatternProperty')
      return extend(this.valueOf(node.parent!), literalKey(node.key));
    // In the shorthand form the key is the binding, and the value is a default.
    if (node.type === 'AssignmentPatternProperty' && !node.value)
      return extend(this.valueOf(node.parent!), node.key.id.value);
    return undefined;
  }
}
