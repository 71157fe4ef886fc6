// What a seat keeps on disk: the writes that it asks its host for, and what they add up to at the next start.
import type { Baseline } from './membership/baseline.ts'
import type { Peer } from './network/peer.ts'
import type { Grant } from './records/notices.ts'
import type { Opinion } from './records/opinion.ts'
import type { Fault, Signed } from './wire/messages.gen.ts'

export interface StoredComplaint {
  readonly peer: Peer
  readonly fault: Fault
  /** How often this daemon has complained about the peer. */
  readonly count: number
  /** 0 once withdrawn. Ticks rather than a date, so that a wrong clock cannot lift or prolong it. */
  readonly ticksLeft: number
}

export type Write =
  | { readonly type: 'opinion'; readonly opinion: Opinion }
  | { readonly type: 'drop'; readonly rater: Peer }
  | { readonly type: 'grant'; readonly grant: Grant }
  | { readonly type: 'departures'; readonly departures: readonly Signed[] }
  | { readonly type: 'baseline'; readonly baseline: Baseline }
  | { readonly type: 'complaints'; readonly complaints: readonly StoredComplaint[] }

export interface Stored {
  readonly opinions?: Iterable<Opinion>
  readonly grants?: readonly Signed[]
  readonly departures?: readonly Signed[]
  readonly baseline?: Baseline
  readonly complaints?: readonly StoredComplaint[]
}
