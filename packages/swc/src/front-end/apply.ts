import type { CodeList, Edit } from '@cachedprop/core';
import { MagicString } from 'magic-string';
import { decoratorsOf, field, functionOf, isClass, list, unwrap, type Node } from './ast.ts';
import type { Reading } from './read.ts';
import type { Rendered, Renderer } from './render.ts';
import type { Text } from './text.ts';

type Split = Extract<Edit<Node>, { kind: 'splitMember' }>;
type Redirect = Extract<Edit<Node>, { kind: 'redirectCall' }>;

/** Code that, after its marks and comments, could continue the statement before it. */
// oxlint-disable-next-line no-control-regex -- the marks
const CONTINUES = /^(\s|\0[^\0]*\0|\/\*[^*]*\*\/)*[([`+-]/;

/**
 * Applies a plan as edits to the text, since SWC drops comments from a tree that it is given. What is added has no line breaks, so the user's code keeps
 * its line numbers even without the source map.
 *
 * Edits come innermost first. Text before a node is prepended to its start and text after it is
 * appended to its end, so a later edit encloses an earlier one and moves with the node.
 */
export class Editor {
  readonly output: MagicString;
  /** Statements and members whose text is ours, and so is ended. */
  private readonly replaced = new Set<Node>();

  constructor(
    private readonly text: Text,
    private readonly program: Node,
    private readonly reading: Pick<Reading, 'ancestors' | 'loneStatements'>,
    private readonly renderer: Renderer,
  ) {
    this.output = new MagicString(text.source);
  }

  apply(edit: Edit<Node>): void {
    const { output, text, renderer } = this;
    const anchor = 'node' in edit ? this.anchorOf(edit.node) : 0;
    switch (edit.kind) {
      case 'replaceExpression':
      case 'replaceDecorator':
        return this.replace(edit.node, renderer.render(edit.code, anchor));
      case 'replaceStatement':
        return this.replaceStatement(edit.node, renderer.render(edit.code, anchor));
      case 'replaceMember': {
        const last = decoratorsOf(edit.node).at(-1);
        this.replaced.add(edit.node);
        return this.replace(edit.node, renderer.render(edit.code, anchor), last && text.end(last));
      }
      case 'addAfter': {
        const code = `${this.terminator(edit.node)} ${renderer.text(edit.code, anchor)}`;
        this.replaced.add(edit.node);
        return void output.appendLeft(text.end(edit.node), code);
      }
      case 'removeDecorator': {
        const [start, end] = [text.start(edit.node), text.end(edit.node)];
        // In `@other@ours()name`, the two words must stay apart.
        const gap = /\S\S/.test(text.source.charAt(start - 1) + text.source.charAt(end)) ? ' ' : '';
        if (!edit.spare) return this.erase(start, end, gap);
        this.erase(start, text.start(edit.spare), gap);
        return this.erase(text.end(edit.spare), end);
      }
      case 'addDecorator': {
        const last = decoratorsOf(edit.node).at(-1);
        if (last) output.appendLeft(text.end(last), ` ${renderer.text(edit.code, anchor)} `);
        else output.prependRight(text.start(edit.node), `${renderer.text(edit.code, anchor)} `);
        return;
      }
      case 'splitMember':
        return this.split(edit, anchor);
      case 'redirectCall':
        return this.redirect(edit);
      case 'nameClass':
        return void output.appendLeft(this.afterKeyword(edit.node), ` ${edit.name}`);
      case 'addMembers':
        return this.addMembers(edit.node, edit.first, edit.last, anchor);
      case 'startBody': {
        const at = text.start(field(functionOf(edit.node), 'body')!) + 1;
        return void output.appendLeft(at, ` ${renderer.text(edit.code, anchor)}`);
      }
      case 'endBody': {
        const body = field(functionOf(edit.node), 'body')!;
        const last = list(body, 'stmts').at(-1);
        return void output.prependRight(
          text.end(body) - 1,
          `${this.terminator(last)} ${renderer.text(edit.code, anchor)} `,
        );
      }
      case 'declareBefore':
        return this.declareBefore(edit.node, renderer.text(edit.code, anchor));
      case 'addPrelude':
        return this.addPrelude(edit.code);
      case 'removeImport':
        // The statement before it may have relied on the keyword to end it.
        return this.erase(
          text.start(edit.node),
          text.end(edit.node),
          this.separatorBefore(edit.node),
        );
    }
  }

  private anchorOf(node: Node): number {
    if (isClass(node)) return this.afterKeyword(node) - 'class'.length;
    return this.text.start(field(node, 'key') ?? node);
  }

  /** What must follow a statement or field before more code can go on its line. */
  private terminator(node: Node | undefined): string {
    if (!node || this.replaced.has(node)) return '';
    return this.text.source[this.text.end(node) - 1] === ';' ? '' : ';';
  }

  /** Takes text out, but not its line breaks, nor what other edits have put at its edges. */
  private erase(start: number, end: number, replacement: string = ''): void {
    if (start === end) return;
    const breaks = this.text.source.slice(start, end).match(/\r?\n/g)?.join('') ?? '';
    this.output.update(start, end, replacement + breaks);
  }

  private replace(node: Node, code: Rendered, at: number = this.text.start(node)): void {
    const { output, text } = this;
    output.prependRight(at, code[0] as string);
    if (code.length === 1) this.erase(at, text.end(node));
    for (let index = 1; index < code.length; index += 2) {
      const inner = code[index] as Node;
      const isLast = index === code.length - 2;
      this.erase(at, text.start(inner));
      at = text.end(inner);
      if (isLast) this.erase(at, text.end(node));
      output.appendLeft(isLast ? text.end(node) : at, code[index + 1] as string);
    }
  }

  private replaceStatement(node: Node, code: Rendered): void {
    if (code[1] === node) code[2] = this.terminator(node) + (code[2] as string);
    if (this.reading.loneStatements.has(node)) {
      code[0] = `{ ${code[0] as string}`;
      code[code.length - 1] += ' }';
    } else if (CONTINUES.test(code[0] as string)) {
      // The statement before may have no semicolon.
      code[0] = `;${code[0] as string}`;
    }
    this.replace(node, code);
    this.replaced.add(node);
  }

  /** A field with no semicolon may have relied on a decorator, or on the closing brace, to end it. */
  private terminateFields(owner: Node): void {
    for (const member of list(owner, 'body')) {
      if (!field(functionOf(member), 'body'))
        this.output.appendLeft(this.text.end(member), this.terminator(member));
    }
  }

  /** Inserts code whose nodes come from elsewhere in the file. */
  private insert(at: number, code: Rendered): void {
    const { output, text } = this;
    let end = at;
    for (const part of code) {
      if (typeof part === 'string') {
        output.appendLeft(end, part);
      } else {
        end = text.end(part);
        output.move(text.start(part), end, at);
      }
    }
  }

  private split({ node, ...wrapper }: Split, anchor: number): void {
    const { text, renderer } = this;
    const body = renderer.render(wrapper.body, anchor);
    const method = functionOf(node);
    const isGetter = field<string>(node, 'kind') === 'getter';
    let modifiers = field(node, 'isStatic') ? 'static ' : '';
    if (field(method, 'async')) {
      const at = text.find('async', text.end(decoratorsOf(node).at(-1)!));
      this.erase(at, at + 'async'.length);
      modifiers += 'async ';
    }
    const name = renderer.renderMapped(wrapper.key, anchor, modifiers);
    if (isGetter) {
      this.insert(text.start(field(method, 'body')!), ['{ ', ...body, ' } ', ...name, '() ']);
    } else {
      this.insert(text.end(field(node, 'key')!), [
        `(${renderer.text(wrapper.parameters, anchor, ', ')}) { `,
        ...body,
        ' } ',
        ...name,
      ]);
    }
  }

  private redirect({ node, callee, added }: Redirect): void {
    const { output, text, renderer } = this;
    const own = unwrap(field(node, 'callee')!);
    const anchor = text.start(field(own, 'property') ?? own);
    // The line breaks of a callee such as `cp\n.memoize` go after the name, where they end nothing.
    this.erase(text.start(own), text.end(own), renderer.renderMapped(callee, anchor)[0] as string);
    if (!added.length) return;
    const last = field(list(node, 'arguments').at(-1), 'expression')!;
    output.appendLeft(text.end(last), `, ${renderer.text(added, anchor, ', ')}`);
  }

  private afterKeyword(node: Node): number {
    const { text } = this;
    const last = decoratorsOf(node).at(-1);
    return text.find('class', last ? text.end(last) : text.start(node)) + 'class'.length;
  }

  private addMembers(
    node: Node,
    first: CodeList<Node>,
    last: CodeList<Node>,
    anchor: number,
  ): void {
    const { output, text, renderer } = this;
    const header = ['identifier', 'typeParams', 'superClass', 'superTypeParams']
      .flatMap((name) => field(node, name) ?? [])
      .concat(list(node, 'implements'));
    const from = Math.max(this.afterKeyword(node), ...header.map((part) => text.end(part)));
    const opening = renderer.render(first, anchor);
    if (opening[0]) this.insert(text.find('{', from) + 1, [' ', ...opening]);
    this.terminateFields(node);
    const closing = renderer.text(last, anchor);
    if (closing) output.prependRight(text.end(node) - 1, `${closing} `);
  }

  /** Right after the statement before, so that a comment on the class stays on the class. */
  private declareBefore(node: Node, code: string): void {
    const { output, text } = this;
    const around = [...this.reading.ancestors.get(node)!];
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

  private addPrelude(code: CodeList<Node>): void {
    const statements = list(this.program, 'body');
    const anchor =
      statements.find(({ type }) => type === 'ImportDeclaration') ??
      statements.find((statement) => field(statement, 'expression')?.type !== 'StringLiteral')!;
    const at = this.text.start(anchor);
    this.output.prependRight(at, `${this.renderer.renderMapped(code, at)[0] as string} `);
  }

  private separatorBefore(statement: Node): string {
    const statements = list(this.program, 'body');
    const before = statements[statements.indexOf(statement) - 1];
    const afterPrelude = statement === statements.find(({ type }) => type === 'ImportDeclaration');
    return afterPrelude ? '' : this.terminator(before);
  }
}
