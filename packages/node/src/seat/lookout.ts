import { type Seat, TICK_MS } from '@eigentrust/protocol'
import { Health } from '@eigentrust/protocol/wire'
import type { Scout } from '../asking/scout.ts'
import type { Settling } from '../asking/settling.ts'

const SCOUT_EVERY_TICKS = 3

export interface LookoutInit {
  /** Absent while the daemon has no right to a seat. */
  readonly seat: () => Seat | undefined
  readonly scout: Scout
  readonly settling: Settling
  readonly onRoster: () => void
  readonly onFailure: (error: Error) => void
}

/** Looks for the network until it is found, and polls after a change of roster until that can be the baseline. */
export class Lookout {
  private readonly init: LookoutInit
  private timer: NodeJS.Timeout | undefined
  private isLooking = false
  private ticksLost = 0

  constructor(init: LookoutInit) {
    this.init = init
  }

  start(): void {
    this.timer = setInterval(() => this.isLooking || void this.look().catch(this.init.onFailure), TICK_MS)
  }

  stop(): void {
    clearInterval(this.timer)
  }

  private async look(): Promise<void> {
    const { scout, settling, onRoster } = this.init
    const membership = this.init.seat()?.membership
    this.isLooking = true
    if (membership?.health !== Health.READY && this.ticksLost++ % SCOUT_EVERY_TICKS === 0) {
      const before = scout.last.roster
      if (!(await scout.look()).roster.is(before.digest)) onRoster()
    }
    if (membership !== undefined && !membership.isOnBaseline) await settling.isSettled()
    this.isLooking = false
  }
}
