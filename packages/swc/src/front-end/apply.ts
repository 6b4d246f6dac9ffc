import type { Code, Edit } from '@cachedprop/core';
import { MagicString } from 'magic-string';
import { decoratorsOf, field, functionOf, list, type Node } from './ast.ts';
import type { Text } from './text.ts';

type Split = Extract<Edit<Node>, { kind: 'splitMember' }>;

/**
 * Applies a plan as edits to the text. What is added has no line breaks, so the user's code keeps
 * its line numbers even without the source map.
 *
 * Edits come innermost first. Text before a node is prepended to its start and text after it is
 * appended to its end, so a later edit encloses an earlier one and moves with the node.
 */
export class Editor {
  readonly output: MagicString;

  constructor(
    private readonly text: Text,
    private readonly program: Node,
    private readonly ancestors: Map<Node, Node[]>,
  ) {
    this.output = new MagicString(text.source);
  }

  apply(edit: Edit<Node>): void {
    const { output, text } = this;
    switch (edit.kind) {
      case 'replaceExpression':
      case 'replaceStatement':
      case 'replaceDecorator':
        return this.replace(edit.node, edit.code, edit.kind === 'replaceStatement');
      case 'removeDecorator':
        if (!edit.spare) return this.erase(text.start(edit.node), text.end(edit.node));
        this.erase(text.start(edit.node), text.start(edit.spare));
        return this.erase(text.end(edit.spare), text.end(edit.node));
      case 'addDecorator': {
        const last = decoratorsOf(edit.node).at(-1);
        if (last) output.appendLeft(text.end(last), ` ${edit.code.join('')} `);
        else output.prependRight(text.start(edit.node), `${edit.code.join('')} `);
        return;
      }
      case 'splitMember':
        return this.split(edit);
      case 'nameClass':
        return void output.appendLeft(this.afterKeyword(edit.node), ` ${edit.name}`);
      case 'addMembers':
        return this.addMembers(edit.node, edit.first, edit.last);
      case 'endConstructor': {
        const body = field(edit.node, 'body')!;
        const last = list(body, 'stmts').at(-1);
        return void output.prependRight(
          text.end(body) - 1,
          `${this.terminator(last)} ${edit.code.join('')} `,
        );
      }
      case 'declareBefore':
        return this.declareBefore(edit.node, edit.code.join(''));
      case 'addPrelude':
        return this.addPrelude(edit.code.join(''));
      case 'removeImport':
        // The statement before it may have relied on the keyword to end it.
        return this.erase(
          text.start(edit.node),
          text.end(edit.node),
          this.separatorBefore(edit.node),
        );
    }
  }

  /** What must follow a statement or field before more code can go on its line. */
  private terminator(node: Node | undefined): string {
    return node && this.text.source[this.text.end(node) - 1] !== ';' ? ';' : '';
  }

  /** Takes text out, but not its line breaks, nor what other edits have put at its edges. */
  private erase(start: number, end: number, replacement: string = ''): void {
    if (start === end) return;
    const breaks = this.text.source.slice(start, end).match(/\r?\n/g)?.join('') ?? '';
    this.output.update(start, end, replacement + breaks);
  }

  private replace(node: Node, code: Code<Node>, isStatement: boolean): void {
    const { output, text } = this;
    const index = code.findIndex((part) => typeof part !== 'string');
    if (index < 0) return this.erase(text.start(node), text.end(node), code.join(''));
    const inner = (code[index] as { node: Node }).node;
    this.erase(text.start(node), text.start(inner));
    this.erase(text.end(inner), text.end(node));
    const separator = isStatement && inner === node ? this.terminator(node) : '';
    output.prependRight(text.start(node), code.slice(0, index).join(''));
    output.appendLeft(text.end(node), separator + code.slice(index + 1).join(''));
  }

  /** Inserts code whose nodes come from elsewhere in the file. */
  private insert(at: number, code: Code<Node>): void {
    const { output, text } = this;
    let end = at;
    for (const part of code) {
      if (typeof part === 'string') {
        output.appendLeft(end, part);
      } else {
        end = text.end(part.node);
        output.move(text.start(part.node), end, at);
      }
    }
  }

  private split({ node, parameters, body, key, computed }: Split): void {
    const { text } = this;
    const method = functionOf(node);
    const isGetter = field<string>(node, 'kind') === 'getter';
    let modifiers = field(node, 'isStatic') ? 'static ' : '';
    if (field(method, 'async')) {
      const at = text.find('async', text.end(decoratorsOf(node).at(-1)!));
      this.erase(at, at + 'async'.length);
      modifiers += 'async ';
    }
    const name = computed ? ['[', ...key, ']'] : key;
    if (isGetter) {
      this.insert(text.start(field(method, 'body')!), [
        '{ ',
        ...body,
        ` } ${modifiers}`,
        ...name,
        '() ',
      ]);
    } else {
      this.insert(text.end(field(node, 'key')!), [
        `(${parameters}) { `,
        ...body,
        ` } ${modifiers}`,
        ...name,
      ]);
    }
  }

  private afterKeyword(node: Node): number {
    const { text } = this;
    const last = decoratorsOf(node).at(-1);
    return text.find('class', last ? text.end(last) : text.start(node)) + 'class'.length;
  }

  private addMembers(node: Node, first: Code<Node>, last: Code<Node>): void {
    const { output, text } = this;
    const header = ['identifier', 'typeParams', 'superClass', 'superTypeParams']
      .flatMap((name) => field(node, name) ?? [])
      .concat(list(node, 'implements'));
    const from = Math.max(this.afterKeyword(node), ...header.map((part) => text.end(part)));
    if (first.length) this.insert(text.find('{', from) + 1, [' ', ...first]);
    // A field with no semicolon may have relied on a decorator, or on the closing brace, to end it.
    for (const member of list(node, 'body')) {
      if (!field(functionOf(member), 'body'))
        output.appendLeft(text.end(member), this.terminator(member));
    }
    if (last.length) output.prependRight(text.end(node) - 1, `${last.join('')} `);
  }

  /** Right after the statement before, so that a comment on the class stays on the class. */
  private declareBefore(node: Node, code: string): void {
    const { output, text } = this;
    const around = [...this.ancestors.get(node)!];
    const statement = around.at(-1)!.type?.startsWith('Export') ? around.pop()! : node;
    const parent = around.at(-1)!;
    const siblings =
      field<Node[]>(parent, 'stmts') ?? field<Node[]>(parent, 'consequent') ?? list(parent, 'body');
    const before = siblings[siblings.indexOf(statement) - 1];
    if (before) {
      output.appendLeft(text.end(before), `${this.terminator(before)} ${code}`);
    } else if (parent !== this.program && text.source[text.start(parent)] === '{') {
      output.appendLeft(text.start(parent) + 1, ` ${code}`);
    } else {
      output.prependRight(text.start(statement), `${code} `);
    }
  }

  private addPrelude(code: string): void {
    const statements = list(this.program, 'body');
    const anchor =
      statements.find(({ type }) => type === 'ImportDeclaration') ??
      statements.find((statement) => field(statement, 'expression')?.type !== 'StringLiteral')!;
    this.output.prependRight(this.text.start(anchor), `${code} `);
  }

  private separatorBefore(statement: Node): string {
    const statements = list(this.program, 'body');
    const before = statements[statements.indexOf(statement) - 1];
    const afterPrelude = statement === statements.find(({ type }) => type === 'ImportDeclaration');
    return afterPrelude ? '' : this.terminator(before);
  }
}
