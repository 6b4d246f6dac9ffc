import type { Origin } from '@cachedprop/core';
import { bindingOf, field, list, literalKey, unwrap, type Node } from './ast.ts';

type Found = Origin<Node> | undefined;

function extend(origin: Found, name: string | undefined): Found {
  return origin && name !== undefined ? { ...origin, path: [...origin.path, name] } : undefined;
}

function wholeModule(source: Node | undefined, declaration?: Node): Found {
  return source?.type === 'StringLiteral'
    ? { source: field<string>(source, 'value')!, path: [], declaration }
    : undefined;
}

/** A file's bindings, as far as they lead to imports. */
export class Origins {
  private readonly bindings = new Map<string, () => Found>();
  private readonly reassigned = new Set<string>();

  /** Notes what a node declares or assigns, if anything. */
  note(node: Node): void {
    if (node.type === 'ImportDeclaration') {
      const module = wholeModule(field(node, 'source'), node);
      for (const specifier of list(node, 'specifiers')) {
        const local = field(specifier, 'local')!;
        if (specifier.type === 'ImportNamespaceSpecifier') this.bind(local, () => module);
        if (specifier.type === 'ImportSpecifier')
          this.bind(local, () => extend(module, literalKey(field(specifier, 'imported') ?? local)));
      }
    } else if (node.type === 'TsImportEqualsDeclaration') {
      this.bind(field(node, 'id')!, () =>
        wholeModule(field(field(node, 'moduleRef'), 'expression')),
      );
    } else if (node.type === 'VariableDeclarator' && field(node, 'init')) {
      this.noteVariable(field(node, 'id')!, field(node, 'init')!);
    } else if (node.type === 'AssignmentExpression') {
      this.reassigned.add(bindingOf(field(node, 'left')!));
    }
  }

  private noteVariable(target: Node, initial: Node): void {
    const origin = (): Found => {
      const found = this.of(initial);
      return found && { ...found, declaration: undefined };
    };
    this.bind(target, origin);
    for (const property of list(target, 'properties')) {
      const key = field(property, 'key');
      const value = field(property, 'value');
      // In the shorthand form the key is the binding, and the value is a default.
      const local = property.type === 'KeyValuePatternProperty' ? value : value ? undefined : key;
      if (local) this.bind(local, () => extend(origin(), literalKey(key!)));
    }
  }

  private bind(identifier: Node, origin: () => Found): void {
    if (identifier.type === 'Identifier') this.bindings.set(bindingOf(identifier), origin);
  }

  /** The module and export that an expression refers to. */
  of(expression: Node): Found {
    const node = unwrap(expression);
    if (node.type === 'MemberExpression') {
      return extend(this.of(field(node, 'object')!), literalKey(field(node, 'property')!));
    }
    if (node.type === 'CallExpression') {
      const callee = field(node, 'callee')!;
      const isRequire =
        callee.type === 'Identifier' && field<string>(callee, 'value') === 'require';
      return isRequire ? wholeModule(field(list(node, 'arguments')[0], 'expression')) : undefined;
    }
    const binding = bindingOf(node);
    const origin = this.reassigned.has(binding) ? undefined : this.bindings.get(binding);
    // While it is being resolved, a binding that refers to itself finds nothing.
    this.bindings.delete(binding);
    const found = origin?.();
    this.bindings.set(binding, () => found);
    return found;
  }
}
