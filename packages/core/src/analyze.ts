import type {
  Argument,
  ClassDescription,
  DecoratorUse,
  MemberDescription,
  MemberKey,
} from './description.ts';
import type { ErrorCode, Problem } from './diagnostics.ts';
import { isOurSource } from './sources.ts';

export interface CachedMember<N> {
  description: MemberDescription<N>;
  /** Our decorators on it. The first is the one that marks the cache's place in the stack. */
  decorators: [DecoratorUse<N>, ...DecoratorUse<N>[]];
  options: Argument<N> | undefined;
  eager: boolean;
  /** Lowering would change what another decorator sees, so a decorator stays. */
  kept: boolean;
  /** Its place among the class's cached instance members, or among its static ones. */
  index: number;
  privateSetter: MemberDescription<N> | undefined;
  /** The class has a setter for it, or may have one under a computed key. */
  mayHaveSetter: boolean;
}

export interface CachedClass<N> {
  description: ClassDescription<N>;
  eager: DecoratorUse<N> | undefined;
  /** It has a class decorator that is not ours. */
  decorated: boolean;
  members: CachedMember<N>[];
}

interface Sorted<N> {
  cached?: DecoratorUse<N>;
  eager?: DecoratorUse<N>;
  foreign: DecoratorUse<N>[];
}

/** Finds our decorators in a class and checks them. Adds to `problems` for each misuse. */
export function analyzeClass<N>(
  description: ClassDescription<N>,
  importSources: readonly string[],
  problems: Problem[],
): CachedClass<N> | undefined {
  const report = (use: DecoratorUse<N> | undefined, code: ErrorCode | undefined): void => {
    if (use && code) problems.push({ code, start: use.start });
  };

  const sort = (uses: DecoratorUse<N>[]): Sorted<N> => {
    const sorted: Sorted<N> = { foreign: [] };
    for (const use of uses) {
      const name = ourName(use, importSources);
      if (!name) sorted.foreign.push(use);
      else if (sorted[name]) report(use, 'DUPLICATE_DECORATOR');
      else sorted[name] = use;
    }
    const args = sorted.cached?.args ?? [];
    if (args.length > 1 || args[0]?.spread) report(sorted.cached, 'CACHED_ARGUMENTS');
    if (sorted.eager?.args) report(sorted.eager, 'EAGER_ARGUMENTS');
    return sorted;
  };

  const onClass = sort(description.decorators);
  report(onClass.cached, 'CACHED_ON_CLASS');

  const setters = new Map<string, MemberDescription<N>>();
  for (const member of description.members) {
    if (member.kind === 'setter') setters.set(labelOf(member.key), member);
  }

  const members: CachedMember<N>[] = [];
  const counts = { static: 0, instance: 0 };
  for (const member of description.members) {
    for (const use of member.parameterDecorators) {
      if (ourName(use, importSources)) report(use, 'DECORATOR_ON_PARAMETER');
    }
    const { cached, eager, foreign } = sort(member.decorators);
    report(cached, cachedMisuse(member));
    report(eager, eagerMisuse(member));
    const main = cached ?? eager;
    if (!main) continue;
    members.push({
      description: member,
      decorators: cached && eager ? [cached, eager] : [main],
      options: cached?.args?.[0],
      eager: !!eager,
      // A lowered method has a new signature, which any other decorator and its metadata would see.
      kept:
        member.kind === 'method'
          ? foreign.length + member.parameterDecorators.length > 0
          : foreign.some((use) => use.start > main.start),
      index: counts[member.static ? 'static' : 'instance']++,
      privateSetter: member.key.kind === 'private' ? setters.get(labelOf(member.key)) : undefined,
      mayHaveSetter:
        member.key.kind === 'computed'
          ? setters.size > 0
          : setters.has(labelOf(member.key)) || setters.has('computed'),
    });
  }

  if (!members.length && !onClass.eager) return undefined;
  return { description, eager: onClass.eager, decorated: onClass.foreign.length > 0, members };
}

function labelOf<N>(key: MemberKey<N>): string {
  return key.kind === 'computed' ? key.kind : `${key.kind} ${key.name}`;
}

function ourName<N>(
  { origin }: DecoratorUse<N>,
  importSources: readonly string[],
): 'cached' | 'eager' | undefined {
  if (!origin || origin.path.length !== 1 || !isOurSource(origin.source, importSources))
    return undefined;
  const [name] = origin.path;
  return name === 'cached' || name === 'eager' ? name : undefined;
}

function cachedMisuse<N>(member: MemberDescription<N>): ErrorCode | undefined {
  if (member.kind === 'field' || member.kind === 'accessor') return 'CACHED_ON_FIELD';
  if (member.kind === 'setter') return 'CACHED_ON_SETTER';
  if (member.generator) return 'CACHED_ON_GENERATOR';
  return missingBody(member);
}

function eagerMisuse<N>(member: MemberDescription<N>): ErrorCode | undefined {
  if (member.kind === 'method') return 'EAGER_ON_METHOD';
  return member.kind === 'getter' ? missingBody(member) : 'EAGER_MISPLACED';
}

function missingBody<N>(member: MemberDescription<N>): ErrorCode | undefined {
  if (member.abstract) return 'CACHED_ON_ABSTRACT';
  return member.bodiless ? 'CACHED_ON_SIGNATURE' : undefined;
}
