import type { Context } from '../context.ts'
import { LIMITS } from '../limits.ts'
import { TICKS } from '../timing.ts'
import { NO_BYTES } from '../wire/bytes.ts'
import { BATCH_OVERHEAD_BYTES, extend, type Route, type Tip } from './chain.ts'
import { type Shares, SharesWriter } from './shares-writer.ts'

/** The receiver keeps a whole session as evidence, so it is opened afresh once it is mostly history. */
const RENEW_FACTOR = 4
const RENEW_MIN_BYTES = 512 * 1024

export interface Numbering {
  readonly incarnation: number
  nextSequence(): number
}

/**
 * The shares that go to one member under one roster. At most one batch is under way, and the next holds whatever has
 * changed by the time that one is acknowledged: a slow receiver gets the newest values, never a queue.
 */
export class Outbox {
  /** The receiver's current session; 0 while it has asked for none under this roster. */
  session = 0
  /** The last batch that opened the session or changed something. */
  lastChange = 0
  /** The round in which the batch under way was sent. */
  awaitedSince: number | undefined
  private readonly context: Context
  private readonly route: Route
  private readonly shares: Shares
  private readonly numbering: Numbering
  private writer: SharesWriter | undefined
  private tip: Tip | undefined
  private bytes = 0
  private behindSinceTick: number | undefined

  constructor(context: Context, route: Route, shares: Shares, numbering: Numbering) {
    this.context = context
    this.route = route
    this.shares = shares
    this.numbering = numbering
  }

  get sent(): number {
    return this.tip?.sequence ?? 0
  }

  /** Whether the receiver has been sent all that changed up to `round`. */
  hasSent(round: number): boolean {
    return this.writer !== undefined && this.writer.round >= round
  }

  serve(session: number): void {
    if (session === this.session) return
    this.session = session
    this.awaitedSince = undefined
    this.forgetSession()
  }

  acknowledge(sequence: number): void {
    if (sequence === this.sent) this.awaitedSince = undefined
  }

  /** Sends what is due. Gives the bytes of shares sent. */
  flush(): number {
    const { round, subjects } = this.shares
    if (this.session === 0 || this.awaitedSince !== undefined || this.tip?.round === round) return 0
    this.behindSinceTick ??= this.context.tick
    const stateBytes = this.writer?.stateBytes ?? 0
    if (this.bytes > Math.min(RENEW_FACTOR * stateBytes + RENEW_MIN_BYTES, 0.75 * LIMITS.sessionBytes))
      this.forgetSession()

    this.writer ??= new SharesWriter(this.shares, subjects.roster.placeOf(this.route.receiver))
    const shares = this.writer.round === round ? NO_BYTES : this.writer.write()
    const opening = this.tip === undefined
    const isNews = opening || shares.length > 0
    if (!isNews && this.context.tick - this.behindSinceTick < TICKS.roundNotice) return 0

    const batch = {
      session: this.session,
      sequence: this.numbering.nextSequence(),
      follows: this.sent,
      incarnation: opening ? this.numbering.incarnation : 0,
      round,
      shares,
      signature: NO_BYTES,
    }
    this.tip = extend(this.context.notary, this.route, this.tip, batch)
    batch.signature = this.context.identity.sign(this.tip.digest)
    this.context.send(this.route.receiver, { batch })
    if (isNews) this.lastChange = batch.sequence
    this.bytes += shares.length + BATCH_OVERHEAD_BYTES
    this.awaitedSince = round
    this.behindSinceTick = undefined
    return shares.length
  }

  private forgetSession(): void {
    this.writer = undefined
    this.tip = undefined
    this.bytes = 0
  }
}
