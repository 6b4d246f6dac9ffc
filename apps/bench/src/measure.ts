import { subjectsOf, type Figures, type Row } from './row.ts';
import type { Subject } from './subject.ts';

export interface Effort {
  rounds: number;
  /** One round with few repetitions. */
  quick: boolean;
  /** A subject stops early, once its two best rounds agree. */
  short: boolean;
}

const AGREEMENT = 1.05;

const measured = new Map<Subject, number>();

/** The variants take turns, so a slow spell of the machine falls on all alike. */
export async function measure(row: Row, { rounds, quick, short }: Effort): Promise<Figures> {
  const weight = row.rounds ?? 1;
  const pending = subjectsOf(row).filter((subject) => !measured.has(subject));
  const samples = new Map(pending.map((subject) => [subject, [] as number[]]));
  const settled = (taken: number[]): boolean =>
    taken.length >= 2 * weight && taken[1]! <= taken[0]! * AGREEMENT;

  for (let round = 0; round < (quick ? 1 : rounds * weight || 1); round++) {
    for (const [subject, taken] of round % 2 ? [...samples].reverse() : samples) {
      if (short && settled(taken)) continue;
      taken.push(await subject.measure(quick));
      taken.sort((a, b) => a - b);
    }
  }
  for (const [subject, taken] of samples) {
    // Noise only ever adds time, so a time is the best round. A size is the median.
    measured.set(subject, taken[row.unit.endsWith('s') ? 0 : taken.length >> 1]!);
  }
  return subjectsOf(row).map((subject) => Number(measured.get(subject)!.toPrecision(6)));
}
