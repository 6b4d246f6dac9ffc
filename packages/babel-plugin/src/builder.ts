import type { NodePath, PluginAPI, types as t } from '@babel/core';
import type { Code } from '@cachedprop/core';

/** Turns the core's code into Babel nodes. */
export class Builder {
  constructor(
    private readonly babel: PluginAPI,
    private readonly nodeAt: (path: NodePath) => t.Node,
  ) {}

  private parse(before: string, code: Code<NodePath>, after: string): t.Statement {
    const nodes: Record<string, t.Node> = {};
    const text = code.map((part, index) => {
      if (typeof part === 'string') return part;
      nodes[`node${index}`] = this.nodeAt(part.node);
      return `%%node${index}%%`;
    });
    const template = this.babel.template.statement({
      syntacticPlaceholders: true,
      preserveComments: true,
      // A fragment uses private names and labels that are declared around it.
      errorRecovery: true,
      plugins: ['decorators'],
    });
    const source = before + text.join('') + after;
    // Filling a template copies the whole tree, which code without holes does not need.
    return Object.keys(nodes).length ? template(source)(nodes) : template.ast(source);
  }

  statement(code: Code<NodePath>): t.Statement {
    return this.statements(code)[0]!;
  }

  statements(code: Code<NodePath>): t.Statement[] {
    return (this.parse('{', code, '}') as t.BlockStatement).body;
  }

  expression(code: Code<NodePath>): t.Expression {
    const { body } = this.parse(
      'async function* f() { return ',
      code,
      '; }',
    ) as t.FunctionDeclaration;
    return (body.body[0] as t.ReturnStatement).argument!;
  }

  members(code: Code<NodePath>): t.ClassBody['body'] {
    return code.length ? (this.parse('class C {', code, '}') as t.ClassDeclaration).body.body : [];
  }

  decorator(code: Code<NodePath>): t.Decorator {
    return (this.parse('', code, ' class C {}') as t.ClassDeclaration).decorators![0]!;
  }
}
