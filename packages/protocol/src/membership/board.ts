import type { Context } from '../context.ts'
import { LIMITS } from '../limits.ts'
import type { Peer } from '../network/peer.ts'
import { type Announcement, inventoryOf, type Notice, readAnnouncement } from '../records/notices.ts'
import { DIGEST_BYTES, splitDigests, supersedes } from '../records/opinion.ts'
import { type Bytes, NO_BYTES, sameBytes } from '../wire/bytes.ts'
import { type Inventory, type Notices, Presence, type Signed } from '../wire/messages.gen.ts'
import { Refusal, unlessRefused } from '../wire/refusal.ts'
import { Seats } from './seats.ts'

/** The newest grants, and the newest announcement of each seated daemon. */
export class Board {
  readonly seats: Seats
  readonly announcements = new Map<Peer, Announcement>()
  private readonly context: Context

  constructor(context: Context, storedGrants: readonly Signed[], departures: readonly Signed[]) {
    this.context = context
    this.seats = new Seats(context.network, context.notary)
    // A stored grant no longer counts once its signer has lost its pre-trust.
    for (const signed of storedGrants) unlessRefused(() => this.seats.add(signed))
    for (const signed of departures) {
      const announcement = readAnnouncement(context.notary, signed)
      if (this.seats.has(announcement.signer)) this.announcements.set(announcement.signer, announcement)
    }
  }

  /** Their last announcements are kept on disk and passed on, so that a daemon which was away does not miss them. */
  get departed(): Peer[] {
    return [...this.announcements.keys()].filter((peer) => this.hasLeft(peer))
  }

  hasLeft(peer: Peer): boolean {
    return this.announcements.get(peer)?.presence === Presence.LEFT
  }

  /** Tells whether the grant was news. */
  addGrant(signed: Signed): boolean {
    const grant = this.seats.add(signed)
    if (grant === undefined) return false
    this.context.write({ type: 'grant', grant })
    if (!this.seats.has(grant.daemon)) this.announcements.delete(grant.daemon)
    return true
  }

  /** Gives the announcement if it was news. When the board is full, one from outside `present` makes room. */
  addAnnouncement(signed: Signed, present: ReadonlySet<Peer>): Announcement | undefined {
    const announcement = readAnnouncement(this.context.notary, signed)
    const { signer } = announcement
    if (!this.seats.has(signer)) throw new Refusal('not-seated', 'a daemon without a seat announced itself')
    if (!supersedes(announcement, this.announcements.get(signer))) return undefined
    this.context.notary.verify('announcement', signed)

    if (!this.announcements.has(signer) && this.announcements.size >= LIMITS.seats) {
      const absent = [...this.announcements.keys()].find((peer) => !present.has(peer))
      if (absent === undefined) throw new Refusal('limit', `a network has ${LIMITS.seats} seats at most`)
      this.announcements.delete(absent)
    }
    const hadLeft = this.hasLeft(signer)
    this.announcements.set(signer, announcement)
    if (hadLeft || this.hasLeft(signer)) {
      this.context.write({ type: 'departures', departures: this.noticesOf(this.departed).announcements })
    }
    return announcement
  }

  /** Whether these are the very notices on the board, and so known to be valid and current. */
  holds({ grants, announcements }: Notices): boolean {
    const isAmong =
      (notices: Iterable<Notice>) =>
      (signed: Signed): boolean =>
        [...notices].some(
          ({ signed: held }) =>
            sameBytes(held.signature, signed.signature) &&
            sameBytes(held.signer, signed.signer) &&
            sameBytes(held.body, signed.body),
        )
    return grants.every(isAmong(this.seats.grants)) && announcements.every(isAmong([...this.announcements.values()]))
  }

  inventory(): Inventory {
    return inventoryOf([...this.seats.grants, ...this.announcements.values()])
  }

  /** Every grant, and the announcements of the given daemons, less those in another daemon's inventory. */
  noticesOf(daemons: Iterable<Peer>, { digests }: Inventory = { digests: NO_BYTES }): Notices {
    if (digests.length > (LIMITS.grants + LIMITS.seats) * DIGEST_BYTES)
      throw new Refusal('limit', 'an inventory lists more notices than there can be')
    const held = new Set(splitDigests(digests))
    const lacking = (notices: readonly Notice[]): Signed[] =>
      notices.flatMap(({ digest, signed }) => (held.has(digest) ? [] : [signed]))
    return { grants: lacking(this.seats.grants), announcements: lacking(this.announcementsOf(daemons)) }
  }

  /** Equal at two daemons when {@link noticesOf} would be, in whatever order they heard. */
  digestOf(daemons: Iterable<Peer>): Bytes {
    const sum = new Uint8Array(8)
    const notices: Notice[] = [...this.seats.grants, ...this.announcementsOf(daemons)]
    for (const { digest } of notices) for (let i = 0; i < sum.length; i++) sum[i] ^= digest.charCodeAt(i)
    return sum
  }

  private announcementsOf(daemons: Iterable<Peer>): Announcement[] {
    return [...new Set(daemons)].flatMap((peer) => this.announcements.get(peer) ?? [])
  }
}
