import type { Context } from '../context.ts'
import type { Peer } from '../network/peer.ts'
import type { StoredComplaint } from '../stored.ts'
import { TICKS } from '../timing.ts'
import type { Fault } from '../wire/messages.gen.ts'

const MAX_DOUBLINGS = 10
const SAVE_EVERY_TICKS = 60

/** This daemon's own complaints. Each is withdrawn after a time that doubles with every repeat. */
export class Complaints {
  private readonly context: Context
  private readonly records: Map<Peer, StoredComplaint>

  constructor(context: Context, stored: readonly StoredComplaint[]) {
    this.context = context
    this.records = new Map(stored.map((complaint) => [complaint.peer, complaint]))
  }

  get open(): Map<Peer, Fault> {
    return new Map(
      [...this.records.values()].filter(({ ticksLeft }) => ticksLeft > 0).map(({ peer, fault }) => [peer, fault]),
    )
  }

  has(peer: Peer): boolean {
    return (this.records.get(peer)?.ticksLeft ?? 0) > 0
  }

  add(peer: Peer, fault: Fault): void {
    const count = this.records.get(peer)?.count ?? 0
    const ticksLeft = TICKS.suspension * 2 ** Math.min(count, MAX_DOUBLINGS)
    this.records.set(peer, { peer, fault, count: count + 1, ticksLeft })
    this.context.emit({ type: 'complaint', peer, fault })
    this.save()
  }

  /** Tells whether a complaint ran out. */
  tick(): boolean {
    const open = [...this.records.values()].filter(({ ticksLeft }) => ticksLeft > 0)
    for (const record of open) this.records.set(record.peer, { ...record, ticksLeft: record.ticksLeft - 1 })
    const expired = open.some(({ ticksLeft }) => ticksLeft === 1)
    if (expired || (open.length > 0 && this.context.tick % SAVE_EVERY_TICKS === 0)) this.save()
    return expired
  }

  private save(): void {
    this.context.write({ type: 'complaints', complaints: [...this.records.values()] })
  }
}
