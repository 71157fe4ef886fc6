import type { Context } from '../context.ts'

/** The more levels a round has moved, the longer the shares that answer it take to come back. */
const REST_MS = 200
const REST_PER_MOVE_MS = 0.1
const LONGEST_REST_MS = 5000
/** A verdict takes several such waits, and in a small network they save next to nothing. */
const WAIT_PER_SUBJECT_MS = 5
const LONGEST_WAIT_MS = 10_000

/** Standing follows trust, so it waits for trust to rest; on a busy network, not for ever. */
export class StandingLag {
  private readonly context: Context
  private lag: { sinceMs: number; restsAtMs: number } | undefined

  constructor(context: Context) {
    this.context = context
  }

  get isBehind(): boolean {
    return this.lag !== undefined
  }

  get hasRested(): boolean {
    return this.lag !== undefined && this.context.isDue(this.lag.restsAtMs)
  }

  /** Tells whether standing is due in a round that changed `moves` things. */
  noteRound(moves: number, subjects: number): boolean {
    const { nowMs } = this.context
    const { sinceMs, restsAtMs: before } = this.lag ?? { sinceMs: nowMs, restsAtMs: nowMs }
    const restMs = moves === 0 ? 0 : Math.min(REST_MS + moves * REST_PER_MOVE_MS, LONGEST_REST_MS)
    const restsAtMs = Math.max(before, nowMs + restMs)
    const isDue = nowMs >= Math.min(restsAtMs, sinceMs + Math.min(subjects * WAIT_PER_SUBJECT_MS, LONGEST_WAIT_MS))
    this.lag = isDue ? undefined : { sinceMs, restsAtMs }
    return isDue
  }
}
