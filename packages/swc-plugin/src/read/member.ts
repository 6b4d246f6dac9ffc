import type {
  CallOnThis,
  DecoratorUse,
  MemberDescription,
  MemberKey,
  SetterBody,
} from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import { hasUsing, returnsOf, shadowsClass } from './body.ts';
import { isContextual } from './context.ts';
import { isMethod, readKey, unwrap, type ClassNode, type Member, type Method } from './syntax.ts';

type Description = MemberDescription<Node>;

/** What is found once for the whole class, so that a member with none of it costs next to nothing. */
export interface Findings {
  subject: ClassNode;
  decorators: Map<Node, DecoratorUse<Node>[]>;
  parameterDecorators: Map<Node, DecoratorUse<Node>[]>;
  calls(): Map<Node, CallOnThis<Node>[]>;
}

/** Most members have no decorator and are asked little, so the rest is read on request. */
export class MemberReading implements Description {
  readonly kind: Description['kind'];
  readonly decorators: DecoratorUse<Node>[];
  readonly parameterDecorators: DecoratorUse<Node>[];
  private readonly function: Node<'Function'> | undefined;
  private readKey: MemberKey<Node> | undefined;

  constructor(
    readonly node: Member,
    private readonly findings: Findings,
  ) {
    this.function = isMethod(node) ? node.function : undefined;
    if (this.function) this.kind = (node as Method).kind;
    else if (node.type === 'Constructor') this.kind = 'constructor';
    else this.kind = node.type === 'AutoAccessor' ? 'accessor' : 'field';
    this.decorators = findings.decorators.get(node) ?? [];
    this.parameterDecorators = findings.parameterDecorators.get(node) ?? [];
  }

  get key(): MemberKey<Node> {
    return (this.readKey ??= readKey(this.node.key));
  }

  get static(): boolean {
    return this.node.type !== 'Constructor' && this.node.isStatic;
  }

  get abstract(): boolean {
    return !!(this.node as Partial<Method>).isAbstract;
  }

  get bodiless(): boolean {
    const { declare } = this.node as Partial<Node<'ClassProperty'>>;
    return this.function ? !this.function.body : !!declare;
  }

  get generator(): boolean {
    return !!this.function?.generator;
  }

  get parameters(): Description['parameters'] {
    return (this.function?.params ?? []).flatMap(({ pat }) => {
      if (pat.type === 'BindingIdentifier' && pat.id.value === 'this') return [];
      if (pat.type === 'RestElement') return 'rest';
      return pat.type === 'AssignmentPattern' ? 'default' : 'plain';
    });
  }

  get value(): Node | undefined {
    return (this.node as Partial<Node<'ClassProperty'>>).value;
  }

  valueUsesThis(): boolean {
    return !!this.value && isContextual(this.value);
  }

  valueIsNameless(): boolean {
    const node = this.value && unwrap(this.value);
    if (node?.type === 'FunctionExpression' || node?.type === 'ClassExpression') {
      return !node.identifier;
    }
    return node?.type === 'ArrowFunctionExpression';
  }

  get body(): SetterBody | undefined {
    const setter = this.kind === 'setter' ? this.function : undefined;
    if (!setter?.body) return undefined;
    return {
      hasReturn: returnsOf(setter).length > 0,
      hasUsing: hasUsing(setter),
      shadowsClass: shadowsClass(setter, this.findings.subject),
    };
  }

  get calls(): CallOnThis<Node>[] {
    const all = this.findings.calls();
    const owner = all.size ? this.function : undefined;
    const calls = owner && all.get(owner);
    return calls && !shadowsClass(owner, this.findings.subject) ? calls : [];
  }
}
