import {
  type Announcement,
  attendance,
  inventoryOf,
  majorityOf,
  type Network,
  type Notary,
  type Peer,
  Roster,
  readAnnouncement,
  readPeer,
  type Seats,
  sameBytes,
  supersedes,
  toBinary,
  unlessRefused,
} from '@eigentrust/protocol'
import { Health, type Notices, type RosterResponse } from '@eigentrust/protocol/wire'
import type { AddressBook } from '../transport/address-book.ts'
import type { Ask } from '../transport/query-client.ts'
import { Gatherer } from './gather.ts'
import { shareNext } from './share-next.ts'
import type { View } from './view.ts'

const MOST_ASKED = 9
const FRESH_MS = 1000

export interface ScoutInit {
  readonly network: Network
  readonly notary: Notary
  readonly self: Peer
  readonly seats: Seats
  readonly book: AddressBook
  readonly ask: Ask
  /** Must take the grants into `seats`. */
  readonly onNotices: (from: Peer, notices: Notices) => void
}

/** Finds the roster for a participant that has no seat or no links: it asks several seats, and goes with most of them. */
export class Scout {
  /** Seats whose network file differs from this participant's. */
  readonly otherParameters = new Set<Peer>()
  last: View
  private readonly init: ScoutInit
  private readonly gatherer = new Gatherer()
  private readonly announcements = new Map<Peer, Announcement>()
  private lookedAtMs = Number.NEGATIVE_INFINITY

  constructor(init: ScoutInit) {
    this.init = init
    this.last = {
      roster: new Roster([], init.network, init.notary.crypto),
      health: Health.JOINING,
      disputes: new Map(),
    }
  }

  async view(): Promise<View> {
    return performance.now() - this.lookedAtMs < FRESH_MS && this.last.health === Health.READY ? this.last : this.look()
  }

  readonly look = shareNext(async (): Promise<View> => {
    const { book, self, seats } = this.init
    const asked = (): Peer[] => {
      // A contact that the user named may hold a seat by grants that only it can show.
      const known = book.peers.filter(
        (peer) => peer !== self && !seats.isWithdrawn(peer) && book.addressesOf(peer).length > 0,
      )
      const shuffled = known.map((peer) => ({ peer, order: Math.random() - Number(this.last.roster.has(peer)) }))
      return shuffled
        .sort((a, b) => a.order - b.order)
        .slice(0, MOST_ASKED)
        .map(({ peer }) => peer)
    }
    const first = asked()
    this.last = await this.consult(first)
    // The first contact may have been the only one known, and it may lie.
    if (asked().length > first.length) this.last = await this.consult(asked())
    this.lookedAtMs = performance.now()
    return this.last
  })

  private async consult(daemons: readonly Peer[]): Promise<View> {
    const { network, notary, seats, self } = this.init
    const enough = majorityOf(daemons.length)
    const responses = await this.gatherer.gather(daemons, (daemon) => this.askRoster(daemon), {
      enough,
      timeoutMs: 5000,
    })

    const backers = new Map<string, RosterResponse[]>()
    for (const response of responses) {
      if (response === undefined) continue
      const key = response.members.map(toBinary).join('')
      backers.set(key, [...(backers.get(key) ?? []), response])
    }
    const [most = []] = [...backers.values()].sort((a, b) => b.length - a.length)
    const members = most[0]?.members.map(readPeer) ?? []
    const ready = most.filter(({ health }) => health === Health.READY).length
    const answered = responses.filter(Boolean).length
    const isCutOff = answered === 0 && this.last.health !== Health.JOINING
    const isDegraded = isCutOff || most.some(({ health }) => health !== Health.JOINING)
    for (const peer of this.announcements.keys()) if (!seats.has(peer)) this.announcements.delete(peer)
    return {
      roster: isCutOff ? this.last.roster : new Roster(members, network, notary.crypto),
      health: 2 * ready > most.length ? Health.READY : isDegraded ? Health.DEGRADED : Health.JOINING,
      disputes: attendance(members[0] ?? self, this.announcements).disputes,
    }
  }

  private async askRoster(daemon: Peer): Promise<RosterResponse | undefined> {
    const { network, seats, self, ask, onNotices } = this.init
    // A seat that was away may not have heard of this daemon's grants.
    const grants = seats.grants.filter((grant) => grant.daemon === self).map(({ signed }) => signed)
    const held = inventoryOf([...seats.grants, ...this.announcements.values()])
    const question = grants.length > 0 ? { notify: { grants, announcements: [] } } : { roster: held }
    const response = (await ask(daemon, question))?.roster
    if (response?.notices === undefined) return undefined
    if (!sameBytes(response.parameters, network.digest)) {
      this.otherParameters.add(daemon)
      return undefined
    }
    this.otherParameters.delete(daemon)
    onNotices(daemon, response.notices)
    if (!seats.has(daemon)) return undefined
    unlessRefused(() => this.learn(response.notices?.announcements ?? []))
    return unlessRefused(() => response.members.every((member) => seats.has(readPeer(member)))) ? response : undefined
  }

  private learn(announcements: Notices['announcements']): void {
    const { notary, seats, book, self } = this.init
    for (const signed of announcements) {
      const announcement = readAnnouncement(notary, signed)
      const { signer, addresses } = announcement
      if (!seats.has(signer) || !supersedes(announcement, this.announcements.get(signer))) continue
      notary.verify('announcement', signed)
      this.announcements.set(signer, announcement)
      if (signer !== self) book.learn(signer, addresses)
    }
  }
}
