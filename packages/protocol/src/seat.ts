import { Context, type ContextInit, type Output } from './context.ts'
import { Custody } from './custody/custody.ts'
import { Manager } from './manager/manager.ts'
import { Pace } from './manager/pace.ts'
import { Membership } from './membership/membership.ts'
import { Pulse } from './membership/pulse.ts'
import type { Peer } from './network/peer.ts'
import { Desk } from './queries/desk.ts'
import type { Opinion } from './records/opinion.ts'
import { Subjects } from './shares/subjects.ts'
import type { Stored } from './stored.ts'
import { Term } from './term.ts'
import { TICK_MS, TICKS } from './timing.ts'
import { fromBinary } from './wire/bytes.ts'
import {
  Health,
  type Heartbeat,
  type Inventory,
  type LinkMessage,
  type Notices,
  Presence,
  type Request,
  type Response,
} from './wire/messages.gen.ts'
import { Refusal } from './wire/refusal.ts'

export interface SeatInit extends ContextInit {
  readonly stored: Stored
  /** Lets tests put a liar in the manager's place. */
  readonly createManager?: (context: Context, subjects: Subjects) => Manager
}

export interface Time {
  /** Monotonic. */
  readonly nowMs: number
  readonly unixSeconds: number
}

/**
 * One daemon's whole part in the protocol, with no I/O. The host sets the time, hands in what happened, and calls
 * `advance`. It must then carry out the output, and call `advance` again by `wakeAtMs`.
 */
export class Seat {
  readonly context: Context
  readonly membership: Membership
  readonly custody: Custody
  readonly pulse: Pulse
  /** What this seat has sent in batches, for metrics. */
  readonly sent = { batches: 0, bytes: 0 }
  /** The host sets this while its own ratings are on their way, so that nobody takes the network for settled. */
  publishing = false
  term: Term
  private manager: Manager
  private readonly init: SeatInit
  private readonly pace: Pace
  private readonly evasions = new Map<Peer, number[]>()
  private sequence = 0
  private tickAtMs: number | undefined

  constructor(init: SeatInit) {
    const context = new Context(init)
    this.context = context
    this.init = init
    this.membership = new Membership(context, init.stored)
    this.pulse = new Pulse(context, this.membership)
    this.pace = new Pace(context)
    this.custody = new Custody(
      context,
      {
        manages: (rater) => this.membership.roster.committee(rater).includes(context.self),
        trustOf: (rater) => this.manager.scoreOf(rater).trust,
        onChange: (rater, opinion) => this.noteOpinion(rater, opinion),
      },
      init.stored.opinions ?? [],
    )
    this.manager = this.createManager()
    this.term = this.beginTerm()
  }

  /** Its values are on the move. */
  get isComputing(): boolean {
    return this.term.exchange !== undefined && this.manager.hasWorkLeft
  }

  get wakeAtMs(): number {
    return Math.min(this.context.wakeAtMs, this.tickAtMs ?? 0)
  }

  get isHandedOver(): boolean {
    return this.membership.presence === Presence.LEFT
  }

  /** After {@link leave}: everything is handed over, or there is no sound network to take it. */
  get mayStop(): boolean {
    const { presence, health } = this.membership
    return this.isHandedOver || (presence === Presence.LEAVING && health !== Health.READY)
  }

  setTime({ nowMs, unixSeconds }: Time): void {
    this.context.nowMs = nowMs
    this.context.unixSeconds = unixSeconds
    this.pace.noteTime()
  }

  /** Whether this daemon and the peer should keep a link. */
  wantsLink(peer: Peer): boolean {
    const { seats } = this.membership.board
    return peer !== this.context.self && seats.has(peer) && seats.has(this.context.self)
  }

  /** A stream to the peer has opened. It must deliver in order, from a peer whose key the transport has checked. */
  linkUp(peer: Peer): void {
    this.linkDown(peer)
    this.pulse.open(peer)
  }

  linkDown(peer: Peer): void {
    this.pulse.close(peer)
    if (!this.membership.links.has(peer)) return
    this.membership.setLinked(peer, false)
    this.term.setLinked(peer, false)
  }

  receive(from: Peer, message: LinkMessage): void {
    this.pulse.noteSignOfLife(from)
    this.guard(from, () => {
      if (message.heartbeat) this.hearHeartbeat(from, message.heartbeat)
      else if (!this.membership.links.has(from) && from !== this.context.self) return
      else if (message.notices) this.hear(from, message.notices)
      else if (message.inventory) this.hearInventory(from, message.inventory)
      else this.term.receive(from, message)
    })
  }

  /** Notices from any source. New grants are passed on, since their signer may not be linked to anyone. */
  hear(from: Peer, notices: Notices): void {
    const { context, membership } = this
    const { grants, refusal } = membership.hear(notices)
    if (refusal) context.emit({ type: 'refused', peer: from, reason: refusal.reason, message: refusal.message })
    if (grants.length === 0) return
    const news = { grants, announcements: [] }
    for (const peer of membership.links) if (peer !== from) context.send(peer, { notices: news })
    context.gossip(news)
  }

  /** The response to `submit` or `notify` may be sent only once the writes of the next output are durable. */
  answer(from: Peer, request: Request): Response | undefined {
    let response: Omit<Response, 'id'> = {}
    const refusal = this.guard(from, () => {
      response = this.respond(from, request)
    })
    return { id: request.id, ...response, error: refusal?.message }
  }

  /** Steps out of the roster and hands every opinion over. */
  leave(): void {
    if (this.membership.presence === Presence.STAYING) this.membership.setPresence(Presence.LEAVING)
  }

  advance(): Output {
    const { context, membership } = this
    context.wakeAtMs = Number.POSITIVE_INFINITY
    this.tickAtMs ??= context.nowMs + TICK_MS
    // Ticks that were missed are not made up for: a daemon that was frozen has not been kept waiting.
    if (context.nowMs >= this.tickAtMs) this.tick()

    membership.advance()
    this.pulse.askForNotices()
    if (membership.roster !== this.term.roster || this.manager !== this.term.manager) {
      this.term = this.beginTerm()
      this.pulse.introduce(this.term.exchange)
    }
    this.term.advance()
    if (membership.presence === Presence.LEAVING && this.term.hasHandedOver) {
      membership.setPresence(Presence.LEFT)
      membership.advance()
    }

    for (const message of context.takeOwnMessages()) {
      this.receive(context.self, message)
      context.wakeAt(context.nowMs)
    }
    return context.drain()
  }

  private tick(): void {
    this.context.tick++
    this.tickAtMs = this.context.nowMs + TICK_MS
    this.pulse.tick(this.term.exchange)
    this.membership.tick()
    this.custody.tick()
    this.term.tick()
    // Subjects are never renumbered, so the way to forget those no longer named is to start afresh. The others outvote it meanwhile.
    if (this.context.tick % TICKS.history === 0 && this.manager.isCluttered) this.manager = this.createManager()
  }

  private createManager(): Manager {
    const { context, init } = this
    const subjects = new Subjects(context.network, this.membership.roster)
    const manager = init.createManager?.(context, subjects) ?? new Manager(context, subjects)
    for (const [rater, opinion] of this.custody.held) manager.setOpinion(rater, opinion)
    return manager
  }

  private beginTerm(): Term {
    const { membership, pulse, custody, manager, pace, evasions, sent } = this
    const nextSequence = (): number => ++this.sequence
    const onSent = (bytes: number): void => {
      sent.batches++
      sent.bytes += bytes
    }
    return new Term(this.context, { membership, pulse, custody, manager, pace, evasions, nextSequence, onSent })
  }

  private noteOpinion(rater: Peer, opinion: Opinion | undefined): void {
    this.manager.setOpinion(rater, opinion)
    this.pace.noteOpinion()
    if (opinion !== undefined) this.term.handover.spread(rater)
  }

  private hearHeartbeat(from: Peer, heartbeat: Heartbeat): void {
    if (!this.pulse.hear(from, heartbeat)) return
    const isNew = !this.membership.links.has(from)
    if (isNew) {
      this.membership.setLinked(from, true)
      this.term.setLinked(from, true)
    }
    if (this.term.exchange?.hearHeartbeat(from, heartbeat) || isNew) this.pulse.beat(from, this.term.exchange)
  }

  private hearInventory(from: Peer, inventory: Inventory): void {
    const notices = this.membership.noticesFor(from, inventory)
    if (notices.grants.length + notices.announcements.length > 0) this.context.send(from, { notices })
  }

  private respond(from: Peer, request: Request): Omit<Response, 'id'> {
    const { context, membership, term } = this
    const desk = new Desk(context, this.manager, this.custody, term.exchange?.incarnation ?? 0)
    if (request.notify) this.hear(from, request.notify)
    if (request.roster || request.notify) {
      const { roster, health } = membership
      const members = roster.members.map(fromBinary)
      const notices = membership.noticesFor(from, request.roster)
      return { roster: { parameters: context.network.digest, members, notices, health } }
    }
    if (request.report) return { report: term.report(this.publishing) }
    if (request.submit) {
      const { id, opinions } = request.submit
      return { submit: { id, results: this.custody.receive(from, opinions, { paced: true }) } }
    }
    if (request.opinions) return { opinions: desk.opinions(request.opinions) }
    if (request.digests) return { digests: desk.digests(request.digests) }
    if (request.scores) return { scores: desk.scores(request.scores) }
    if (request.list) return { list: desk.list(request.list) }
    if (request.inflows) return { inflows: desk.inflows(request.inflows) }
    throw new Refusal('malformed', 'the request is of a kind that this daemon does not know')
  }

  private guard(from: Peer, act: () => void): Refusal | undefined {
    try {
      act()
      return undefined
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.context.emit({ type: 'refused', peer: from, reason: error.reason, message: error.message })
      return error
    }
  }
}
