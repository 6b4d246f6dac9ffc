import type { Argument, ClassDescription, DecoratorUse, MemberDescription } from './description.ts';
import type { ErrorCode, Problem } from './diagnostics.ts';
import { PACKAGE, isOurSource } from './sources.ts';

export interface CachedMember<N> {
  description: MemberDescription<N>;
  /** Our decorators on it. The first is the one that marks the cache's place in the stack. */
  decorators: [DecoratorUse<N>, ...DecoratorUse<N>[]];
  options: Argument<N> | undefined;
  eager: boolean;
  tracked: boolean;
  /** Lowering would change what another decorator sees, so a decorator stays. */
  kept: boolean;
  /** Its place among the class's cached instance members, or among its static ones. */
  index: number;
  /** The setter of the same key. */
  setter: MemberDescription<N> | undefined;
  /** A computed key may hide one. */
  mayHaveOtherSetter: boolean;
}

export interface TrackedField<N> {
  description: MemberDescription<N>;
  decorator: DecoratorUse<N>;
  options: Argument<N> | undefined;
  /** It has a decorator that is not ours. */
  decorated: boolean;
}

export interface CachedClass<N> {
  description: ClassDescription<N>;
  eager: DecoratorUse<N> | undefined;
  /** It has a class decorator that is not ours. */
  decorated: boolean;
  members: CachedMember<N>[];
  /** The tracked fields, but for an `accessor` with another decorator, where `@tracked` runs as it is. */
  fields: TrackedField<N>[];
}

interface Sorted<N> {
  cached?: DecoratorUse<N>;
  eager?: DecoratorUse<N>;
  tracked?: DecoratorUse<N>;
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

  const sort = (uses: DecoratorUse<N>[], kind?: MemberDescription<N>['kind']): Sorted<N> => {
    const sorted: Sorted<N> = { foreign: [] };
    for (const use of uses) {
      const name = ourName(use, importSources, kind === 'accessor' || kind === 'getter');
      if (!name) sorted.foreign.push(use);
      else if (sorted[name]) report(use, 'DUPLICATE_DECORATOR');
      else sorted[name] = use;
    }
    const args = sorted.cached?.args ?? [];
    if (args.length > 1 || args[0]?.spread) report(sorted.cached, 'CACHED_ARGUMENTS');
    if (sorted.eager?.args) report(sorted.eager, 'EAGER_ARGUMENTS');
    const given = sorted.tracked?.args;
    if (given && (kind === 'getter' || !areTrackedOptions(given))) {
      report(sorted.tracked, 'TRACKED_ARGUMENTS');
    }
    return sorted;
  };

  const onClass = sort(description.decorators);
  report(onClass.cached, 'CACHED_ON_CLASS');
  report(onClass.tracked, 'TRACKED_MISPLACED');

  const setters = new Map<string, MemberDescription<N>>();
  for (const member of description.members) {
    if (member.kind === 'setter') setters.set(labelOf(member), member);
  }

  const members: CachedMember<N>[] = [];
  const fields: TrackedField<N>[] = [];
  const counts = { static: 0, instance: 0 };
  for (const member of description.members) {
    for (const use of member.parameterDecorators) {
      const name = ourName(use, importSources);
      if (name) report(use, name === 'tracked' ? 'TRACKED_MISPLACED' : 'DECORATOR_ON_PARAMETER');
    }
    const { cached, eager, tracked, foreign } = sort(member.decorators, member.kind);
    const main = cached ?? eager;
    report(cached, cachedMisuse(member));
    report(eager, eagerMisuse(member));
    const decorated = foreign.length > 0;
    report(tracked, trackedMisuse(member, !!main, decorated));
    if (tracked && (member.kind === 'field' || (member.kind === 'accessor' && !decorated))) {
      fields.push({
        description: member,
        decorator: tracked,
        options: tracked.args?.[0],
        decorated,
      });
    }
    if (!main) continue;
    // A lowered method has a new signature, which any other decorator and its metadata would see.
    const kept =
      member.kind === 'method'
        ? foreign.length + member.parameterDecorators.length > 0
        : foreign.some((use) => use.start > main.start);
    const computed = member.key.kind === 'computed';
    members.push({
      description: member,
      // On a kept member `@tracked` runs as it is.
      decorators: [
        main,
        ...(cached && eager ? [eager] : []),
        ...(tracked && !kept ? [tracked] : []),
      ],
      options: cached?.args?.[0],
      eager: !!eager,
      tracked: !!tracked,
      kept,
      index: counts[member.static ? 'static' : 'instance']++,
      setter: computed ? undefined : setters.get(labelOf(member)),
      mayHaveOtherSetter: computed
        ? setters.size > 0
        : member.key.kind === 'public' && setters.has('computed'),
    });
  }

  if (!members.length && !fields.length && !onClass.eager) return undefined;
  const decorated = onClass.foreign.length > 0;
  return { description, eager: onClass.eager, decorated, members, fields };
}

function labelOf<N>({ key, static: isStatic }: MemberDescription<N>): string {
  return key.kind === 'computed' ? key.kind : `${isStatic} ${key.kind} ${key.name}`;
}

function ourName<N>(
  { origin }: DecoratorUse<N>,
  importSources: readonly string[],
  onAccessorOrGetter: boolean = false,
): 'cached' | 'eager' | 'tracked' | undefined {
  if (!origin || origin.path.length !== 1 || !isOurSource(origin.source, importSources))
    return undefined;
  const [name] = origin.path;
  // A module that re-exports `cached` may have a `tracked` of its own, such as Ember's.
  if (name === 'tracked') return origin.source === PACKAGE || onAccessorOrGetter ? name : undefined;
  return name === 'cached' || name === 'eager' ? name : undefined;
}

/** They are evaluated inside the class, where `this` and `await` mean something else. */
function areTrackedOptions<N>([options, ...rest]: Argument<N>[]): boolean {
  if (!options || rest.length || options.spread || options.contextual) return false;
  return options.names?.every((name) => name === 'deep' || name === 'equals') ?? true;
}

function trackedMisuse<N>(
  member: MemberDescription<N>,
  cached: boolean,
  decorated: boolean,
): ErrorCode | undefined {
  const { kind, key } = member;
  // Another decorator may be a preset that caches.
  if (kind === 'getter') return cached || decorated ? undefined : 'TRACKED_WITHOUT_CACHED';
  if (kind !== 'field' && kind !== 'accessor') return 'TRACKED_MISPLACED';
  if (member.abstract || member.bodiless) return 'TRACKED_MISPLACED';
  return kind === 'field' && key.kind === 'private' && decorated ? 'TRACKED_ON_FIELD' : undefined;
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
