import type { CachedClass } from './analyze.ts';
import { embed, literal, type Emitter } from './emitter.ts';
import type { Code, Hole } from './plan.ts';

function needsVariables<N>({ description, decorated, members }: CachedClass<N>): boolean {
  return (
    // A class decorator may replace the class, or use it before its statics exist.
    decorated ||
    // A tool that lowers static private fields may give all rounds of a loop one temporary.
    description.inLoop ||
    !!description.ownConstructor?.shadowsClass ||
    // A computed key is evaluated before there is a class to keep it in.
    members.some((member) => !member.kept && member.description.key.kind === 'computed') ||
    // When a private member names its class and `useDefineForClassFields` is off, tsc sends every
    // use of that name through an alias that it sets too late for code that runs in the definition.
    members.some((member) => member.options || (member.eager && member.description.static)) ||
    description.staticsReachClass
  );
}

/**
 * Where a class keeps the runtime's records of its members. Each evaluation of the class needs its
 * own, and the getters must reach them. Static private fields are the first choice, because a
 * bundler can drop such a class whole. Variables around the class serve where those cannot.
 */
export class Records<N> {
  /** An expression for the class's name as the source spells it. */
  readonly className: Hole<N>;
  private readonly inVariables: boolean;
  private readonly variables: string[] = [];
  private readonly definitions: Code<N>[] = [];
  /** The name by which the class's body refers to the class. */
  private readonly binding: string;

  constructor(
    private readonly emitter: Emitter<N>,
    private readonly subject: CachedClass<N>,
  ) {
    const { description } = subject;
    this.inVariables = needsVariables(subject);
    this.binding = description.name ?? emitter.uniqueName('Class');
    const name = description.name ?? description.inferredName;
    this.className = typeof name === 'string' ? literal(name) : this.captureName(name.key);
  }

  private captureName(key: N): Code<N> {
    const { emitter } = this;
    const variable = `${emitter.uniqueName('name')}_key`;
    emitter.fileVariables.push(variable);
    const code = emitter.fill('assignment', { variable, expression: embed(key) });
    emitter.edits.push({ kind: 'replaceExpression', node: key, code });
    return emitter.call('nameFor', variable);
  }

  /** A variable that lives as long as one evaluation of the class. */
  variable(name: string): string {
    this.variables.push(name);
    return name;
  }

  /** The expression that reads a record. */
  reference(name: string): Hole<N> {
    const { node } = this.subject.description;
    if (this.inVariables) return name;
    const owner: Hole<N> = { kind: 'className', node, name: this.binding };
    return this.emitter.fill('recordInField', { class: owner, name });
  }

  /**
   * Defines a record as a runtime call that is given the class. A `pure` one may be dropped by a
   * bundler once nothing reads it.
   */
  define(name: string, pure: boolean, call: (owner: Code<N>) => Code<N>): void {
    const { emitter } = this;
    let owner = emitter.fill('thisClass');
    // The added name, or a later transform, would take the place of the inferred one.
    const renames = !this.definitions.length && this.subject.description.name === undefined;
    if (renames) owner = emitter.call('rename', owner, this.className);
    let expression = call(owner);
    if (pure && !this.inVariables) expression = emitter.fill('pure', { expression });
    this.definitions.push(
      emitter.fill(this.inVariables ? 'recordVariable' : 'recordField', { name, expression }),
    );
    if (this.inVariables) this.variable(name);
  }

  /** Adds the records to the class, between the given members, with whatever they need around it. */
  finish(first: Code<N>[], last: Code<N>[]): void {
    const { emitter, definitions } = this;
    const { node, name } = this.subject.description;
    if (definitions.length) {
      first = [...first, ...(this.inVariables ? [this.setUpMethod()] : definitions)];
      if (!this.inVariables && name === undefined)
        emitter.edits.push({ kind: 'nameClass', node, name: this.binding });
    }
    emitter.edits.push({ kind: 'addMembers', node, first, last });
    if (this.subject.eager && !this.subject.description.statement) {
      const code = emitter.fill('parenthesised', { class: embed(node) });
      emitter.edits.push({ kind: 'replaceExpression', node, code });
    }
    if (this.variables.length) this.declareVariables();
  }

  private setUpMethod(): Code<N> {
    const { emitter } = this;
    const name = emitter.uniqueName('setUp');
    const setUp = emitter.call('setUp', literal(name));
    const { decorated, description } = this.subject;
    if (decorated) {
      const code = emitter.fill('decorator', { expression: setUp });
      emitter.edits.push({ kind: 'addDecorator', node: description.node, code });
    }
    return emitter.fill('setUp', { method: name, name, setUp, records: this.definitions });
  }

  private declareVariables(): void {
    const { emitter } = this;
    const { node, name, statement, awaits, yields } = this.subject.description;
    const names = this.variables;
    if (statement) {
      emitter.edits.push({
        kind: 'declareBefore',
        node,
        code: emitter.fill('variables', { names }),
      });
      return;
    }
    // A class decorator is told the inferred name, so the class must still be inferring one.
    const key: Hole<N> =
      typeof this.subject.description.inferredName === 'string'
        ? this.className
        : { kind: 'computed', key: this.className };
    const expression =
      name === undefined && this.subject.decorated
        ? emitter.fill('named', { key, name: this.className, class: embed(node) })
        : embed(node);
    const template = yields
      ? awaits
        ? 'asyncGeneratorScope'
        : 'generatorScope'
      : awaits
        ? 'asyncScope'
        : 'scope';
    const code = emitter.fill(template, { names, class: expression });
    emitter.edits.push({ kind: 'replaceExpression', node, code });
  }
}
