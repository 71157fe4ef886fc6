import type { Context } from '../context.ts'
import type { Peer } from '../network/peer.ts'
import { Roster } from '../network/roster.ts'
import { signAnnouncement } from '../records/notices.ts'
import type { Stored } from '../stored.ts'
import { type Bytes, NO_BYTES } from '../wire/bytes.ts'
import { type Fault, Health, type Inventory, type Notices, Presence, type Signed } from '../wire/messages.gen.ts'
import { Refusal } from '../wire/refusal.ts'
import { type Attendance, attendance } from './attendance.ts'
import { type Baseline, coverage } from './baseline.ts'
import { Board } from './board.ts'
import { Complaints } from './complaints.ts'

/** Links come and go in bursts, and every announcement goes to every daemon. */
const ANNOUNCE_DELAY_MS = 30
const ANNOUNCE_DELAY_PER_LINK_MS = 10

/** Announces this daemon, and keeps the roster and this daemon's health up to date with what it hears. */
export class Membership {
  readonly board: Board
  readonly complaints: Complaints
  readonly links = new Set<Peer>()
  attendance: Attendance = { present: new Set(), members: [], disputes: new Map() }
  roster: Roster
  health = Health.JOINING
  /** The daemons of the baseline that are not there. */
  missing: readonly Peer[] = []
  presence = Presence.STAYING
  noticesDigest: Bytes = NO_BYTES
  private readonly context: Context
  private stored: Baseline | undefined
  private addresses: readonly string[] = []
  private announceAtMs: number | undefined = 0
  private stale = true

  constructor(context: Context, stored: Stored) {
    this.context = context
    this.board = new Board(context, stored.grants ?? [], stored.departures ?? [])
    this.complaints = new Complaints(context, stored.complaints ?? [])
    this.stored = stored.baseline
    this.roster = new Roster([], context.network, context.notary.crypto)
  }

  /** Without the daemons whose absence is no accident: those that left cleanly, lost their seats, or are suspended. */
  get baseline(): Baseline {
    const { founders, managers } = this.context.network
    const { members, managers: copies } = this.stored ?? { members: [...founders.keys()], managers }
    const isExcused = (peer: Peer): boolean => {
      const complainers = this.attendance.disputes.get(peer)?.complainers.filter((other) => members.includes(other))
      const isSuspended = 2 * (complainers?.length ?? 0) > members.length
      return isSuspended || this.board.hasLeft(peer) || this.board.seats.isWithdrawn(peer)
    }
    return { members: members.filter((peer) => !isExcused(peer)), managers: Math.min(copies, managers) }
  }

  /** A newcomer has only the founders to go by, and cannot tell whether later daemons are missing. */
  get isExperienced(): boolean {
    return this.stored !== undefined || this.context.network.founders.has(this.context.self)
  }

  get isOnBaseline(): boolean {
    const { stored, roster, context } = this
    return stored?.managers === context.network.managers && stored.members.join('') === roster.members.join('')
  }

  /** The notices that a daemon needs in order to see what this one sees. Its own last one lets it count on from there. */
  noticesFor(peer: Peer, held?: Inventory): Notices {
    return this.board.noticesOf([...this.attendance.present, ...this.board.departed, peer], held)
  }

  setAddresses(addresses: readonly string[]): void {
    if (addresses.join() !== this.addresses.join()) this.announceSoon()
    this.addresses = addresses
  }

  setLinked(peer: Peer, linked: boolean): void {
    if (linked) this.links.add(peer)
    else this.links.delete(peer)
    this.announceSoon()
  }

  setPresence(presence: Presence): void {
    this.presence = presence
    this.announceAtMs = this.context.nowMs
  }

  complain(peer: Peer, fault: Fault): void {
    if (peer === this.context.self || this.complaints.has(peer)) return
    this.complaints.add(peer, fault)
    this.announceSoon()
  }

  /** Takes in what is new. Gives back the new grants, and the first refusal: one bad notice must not hide the rest. */
  hear({ grants, announcements }: Notices): { grants: Signed[]; refusal?: Refusal } {
    const result: { grants: Signed[]; refusal?: Refusal } = { grants: [] }
    const attempt = (hear: () => void): void => {
      try {
        hear()
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        result.refusal ??= error
      }
    }
    for (const signed of grants) attempt(() => this.board.addGrant(signed) && result.grants.push(signed))
    if (result.grants.length > 0) {
      this.stale = true
      if (!this.board.announcements.has(this.context.self)) this.announceSoon()
    }
    for (const signed of announcements) attempt(() => this.hearAnnouncement(signed))
    return result
  }

  /** Makes the roster the baseline: because the network has settled on it, or because an operator accepts a loss. */
  adoptRoster(): void {
    if (this.isOnBaseline) return
    this.stored = { members: this.roster.members, managers: this.context.network.managers }
    this.context.write({ type: 'baseline', baseline: this.stored })
    this.assessHealth()
  }

  tick(): void {
    if (this.complaints.tick()) this.announceSoon()
  }

  advance(): void {
    if (this.announceAtMs !== undefined && this.context.isDue(this.announceAtMs)) this.announce()
    if (this.stale) this.recount()
  }

  private hearAnnouncement(signed: Signed): void {
    const announcement = this.board.addAnnouncement(signed, this.attendance.present)
    if (announcement === undefined) return
    const { signer: peer, addresses } = announcement
    this.stale = true
    // One from before a restart: outbid it, so that no counter has to survive on disk.
    if (peer === this.context.self) this.announceAtMs = this.context.nowMs
    else this.context.emit({ type: 'announcement', peer, addresses })
  }

  private announceSoon(): void {
    this.announceAtMs ??= this.context.nowMs + ANNOUNCE_DELAY_MS + ANNOUNCE_DELAY_PER_LINK_MS * this.links.size
  }

  private announce(): void {
    const { context, board, links, addresses, presence } = this
    this.announceAtMs = undefined
    if (!board.seats.has(context.self)) return
    const number = Math.min((board.announcements.get(context.self)?.number ?? 0) + 1, Number.MAX_SAFE_INTEGER)
    const content = { number, addresses, links, complaints: this.complaints.open, presence }
    const signed = signAnnouncement(context.notary, context.identity, content)
    board.addAnnouncement(signed, this.attendance.present)
    this.stale = true
    const notices = { grants: [], announcements: [signed] }
    for (const peer of links) context.send(peer, { notices })
    context.gossip(notices)
  }

  private recount(): void {
    const { context, board } = this
    this.stale = false
    const before = this.attendance.disputes
    this.attendance = attendance(context.self, board.announcements)
    const { present, members, disputes } = this.attendance
    this.noticesDigest = board.digestOf([...present, ...board.departed])

    for (const [peer, { suspended, fault }] of disputes) {
      if (suspended && !before.get(peer)?.suspended) context.emit({ type: 'suspended', peer, fault })
    }
    for (const [peer, { suspended }] of before) {
      if (suspended && !disputes.get(peer)?.suspended) context.emit({ type: 'reinstated', peer })
    }
    for (const peer of this.links) if (!board.seats.has(peer) || !board.seats.has(context.self)) context.hangUp(peer)

    if ([...members].sort().join('') !== this.roster.members.join('')) {
      this.roster = new Roster(members, context.network, context.notary.crypto)
      context.emit({ type: 'roster', members: this.roster.members })
    }
    this.assessHealth()
  }

  private assessHealth(): void {
    const isThere = (peer: Peer): boolean =>
      this.roster.has(peer) ||
      (this.attendance.present.has(peer) && this.board.announcements.get(peer)?.presence !== Presence.STAYING)
    const { missing, quorate, whole } = coverage(this.baseline, isThere)
    this.missing = missing
    const shortfall = this.health === Health.JOINING && !quorate ? Health.JOINING : Health.DEGRADED
    const health = quorate && whole && this.roster.members.length > 0 ? Health.READY : shortfall
    if (health !== this.health) this.context.emit({ type: 'health', health })
    this.health = health
  }
}
