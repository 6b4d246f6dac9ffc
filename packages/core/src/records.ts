import type { CachedClass } from './analyze.ts';
import { embed, literal, type Emitter } from './emitter.ts';
import type { Names } from './names.ts';
import type { Code, Hole } from './plan.ts';
import { LOCALS } from './templates.ts';

export interface RecordName<N> {
  name: string;
  /** The expression that reads the record. */
  reference: Hole<N>;
}

interface Traits {
  /** A bundler may drop it once nothing reads it. */
  pure?: boolean;
  /** It has functions of ours and none of the user's, so test coverage leaves it out. */
  ignored?: boolean;
}

function needsVariables<N>({ description, decorated, members, fields }: CachedClass<N>): boolean {
  return (
    // A class decorator may replace the class, or use it before its statics exist.
    decorated ||
    // A tool that lowers static private fields may give all rounds of a loop one temporary.
    description.inLoop ||
    !!description.ownConstructor?.shadowsClass ||
    LOCALS.test(description.name ?? '') ||
    // A computed key is evaluated before there is a class to keep it in.
    members.some((member) => !member.kept && member.description.key.kind === 'computed') ||
    // When a private member names its class and `useDefineForClassFields` is off, tsc sends every
    // use of that name through an alias that it sets too late for code that runs in the definition.
    members.some((member) => member.options || (member.eager && member.description.static)) ||
    fields.some((field) => field.description.static) ||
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
    private readonly privateNames: Names,
    private readonly methodNames: Names,
  ) {
    const { description } = subject;
    this.inVariables = needsVariables(subject);
    this.binding = description.name ?? emitter.names.take('Class');
    const name = description.name ?? description.inferredName;
    this.className = typeof name === 'string' ? literal(name) : this.captureName(name.key);
  }

  private captureName(key: N): Code<N> {
    const { emitter } = this;
    const variable = emitter.names.take('classKey');
    emitter.fileVariables.push(variable);
    const code = emitter.fill('assignment', { variable, expression: embed(key) });
    emitter.edits.push({ kind: 'replaceExpression', node: key, code });
    return emitter.call('nameFor', variable);
  }

  /** An expression for `Class.member`, for errors and reports. */
  labelOf(key: string): Hole<N> {
    const { name, inferredName } = this.subject.description;
    const owner = name ?? inferredName;
    if (typeof owner === 'string') return literal(owner ? `${owner}.${key}` : key);
    return this.emitter.call('labelOf', this.className, literal(key));
  }

  /** Declares a variable that lives as long as one evaluation of the class. */
  variable(wanted: string): string {
    const name = this.emitter.names.take(wanted);
    this.variables.push(name);
    return name;
  }

  /** Names a record, so that code can refer to it before it is defined. */
  name(stem: string): RecordName<N> {
    if (this.inVariables) {
      const name = this.variable(`${stem}$`);
      return { name, reference: name };
    }
    const name = this.privateNames.take(`${stem}$`);
    const { node } = this.subject.description;
    const owner: Hole<N> = { kind: 'className', node, name: this.binding };
    return { name, reference: this.emitter.fill('recordInField', { class: owner, name }) };
  }

  /** Defines a record as a runtime call that is given the class. */
  define(
    { name }: RecordName<N>,
    { pure, ignored }: Traits,
    call: (owner: Code<N>) => Code<N>,
  ): void {
    const { emitter, inVariables } = this;
    let owner = emitter.fill('this');
    // The added name, or a later transform, would take the place of the inferred one.
    const renames = !this.definitions.length && this.subject.description.name === undefined;
    if (renames) owner = emitter.call('rename', owner, this.className);
    let expression = call(owner);
    if (pure && !inVariables) expression = emitter.fill('pure', { expression });
    const [counted, uncounted] = inVariables
      ? (['recordVariable', 'ignoredRecordVariable'] as const)
      : (['recordField', 'ignoredRecordField'] as const);
    this.definitions.push(emitter.fill(ignored ? uncounted : counted, { name, expression }));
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
    const method = this.methodNames.take('setUp');
    const setUp = emitter.call('setUp', literal(method));
    const { decorated, description } = this.subject;
    if (decorated) {
      const code = emitter.fill('decorator', { expression: setUp });
      emitter.edits.push({ kind: 'addDecorator', node: description.node, code });
    }
    const name = this.privateNames.take('setUp');
    return emitter.fill('setUp', { method, name, setUp, records: this.definitions });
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
