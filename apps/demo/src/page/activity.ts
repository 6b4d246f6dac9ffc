import { GETTERS, type Getter } from '../model/inputs.ts';
import { shortName, type Row } from '../profile.ts';

/** What the getters did between two reports of a profile. */
export interface Activity {
  /** The getters that computed, each with its causes. */
  computed: Map<string, string[]>;
  hit: string[];
}

export function rowOf(rows: Row[], getter: Getter): Row | undefined {
  return rows.find(({ member }) => shortName(member) === getter);
}

export function activityBetween(earlier: Row[], later: Row[]): Activity {
  const activity: Activity = { computed: new Map(), hit: [] };
  for (const getter of GETTERS) {
    const [before, after] = [rowOf(earlier, getter), rowOf(later, getter)];
    if (!after) continue;
    const causes = Object.keys(after.causes).filter(
      (cause) => after.causes[cause] !== before?.causes[cause],
    );
    if (causes.length) activity.computed.set(getter, causes);
    if (after.hits > (before?.hits ?? 0)) activity.hit.push(getter);
  }
  return activity;
}

const REASONS: Record<string, string> = { first: 'first read', invalidate: 'invalidated' };

export function describeActivity({ computed, hit }: Activity): string {
  const reasonFor = (cause: string): string => REASONS[cause] ?? `${shortName(cause)} changed`;
  const list = [...computed].map(
    ([name, causes]) => `${name} (${causes.map(reasonFor).join(', ')})`,
  );
  const computations = list.length ? `Computed: ${list.join(', ')}.` : 'Nothing was computed.';
  return hit.length ? `${computations} Hit: ${hit.join(', ')}.` : computations;
}
