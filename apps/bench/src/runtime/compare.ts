import type { Row } from '../row.ts';
import { inNode, onTheHeap, type Host } from './hosts.ts';
import type { Program } from './program.ts';

/** The peers to compare with, the limit of the ratio, and whether that is a speed-up. */
export type Aim<Peer> = [peers: Peer[], limit?: number, speedUp?: boolean];

export const faster = <Peer>(peers: Peer[], limit?: number): Aim<Peer> => [peers, limit, true];

/** A row that runs one job with each variant. */
export function compare<Variant>(
  title: string,
  job: (variant: Variant) => Program,
  ours: Variant,
  aims: Aim<Variant>[],
  host: Host = inNode,
): Row {
  const subject = (variant: Variant): Row['ours'] => host(job(variant));
  return {
    title,
    ours: subject(ours),
    targets: aims.map(([peers, limit, speedUp]) => ({ peers: peers.map(subject), limit, speedUp })),
    ...(host === onTheHeap ? { unit: 'B', rounds: 0 } : { unit: 'ns' }),
  };
}
