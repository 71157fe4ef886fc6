import type { Context } from '../context.ts'
import { LIMITS } from '../limits.ts'
import { type Peer, readPeer } from '../network/peer.ts'
import { type Opinion, openOpinion, opinionDigest, signedOf, supersedes } from '../records/opinion.ts'
import { Outcome, type Receipt, type Signed } from '../wire/messages.gen.ts'
import { Refusal } from '../wire/refusal.ts'

const TICKS_A_MINUTE = 60

/** Once a store is full, a rater still gets this much room, and more in proportion to its trust. */
const BASIC_ROOM_BYTES = 1024
const ROOM_FOR_ALL_TRUST_BYTES = 1024 * 1024 * 1024
/** At most a million raters can have this much. */
const NOTABLE_TRUST = 1e-6

/** Whether a rater's opinion is stored even when the store is full. Trust cannot be minted, so neither can room. */
export function isEntitled(trust: number, bytes: number): boolean {
  return trust >= NOTABLE_TRUST && bytes <= BASIC_ROOM_BYTES + trust * ROOM_FOR_ALL_TRUST_BYTES
}

export interface CustodyInit {
  readonly manages: (rater: Peer) => boolean
  readonly trustOf: (rater: Peer) => number
  readonly onChange: (rater: Peer, opinion: Opinion | undefined) => void
}

/** The opinions that this daemon holds: the newest of each rater that it manages, or has yet to hand over. */
export class Custody {
  readonly held = new Map<Peer, Opinion>()
  /** How many have been stored since the start. */
  stored = 0
  private readonly digests = new Set<string>()
  private readonly publishedThisMinute = new Map<Peer, number>()
  private readonly context: Context
  private readonly init: CustodyInit
  private bytes = 0

  constructor(context: Context, init: CustodyInit, opinions: Iterable<Opinion>) {
    this.context = context
    this.init = init
    for (const opinion of opinions) this.replace(opinion.rater, opinion)
  }

  holds(digest: string): boolean {
    return this.digests.has(digest)
  }

  /** Other managers pass on what a rater has already got past a limit, so `paced` is only for raters themselves. */
  receive(from: Peer, opinions: readonly Signed[], { paced = false } = {}): Receipt.Result[] {
    const results: Receipt.Result[] = []
    let newerBytes = 0
    let refused = false
    for (const signed of opinions) {
      // After one forgery the rest go unchecked: a bad signature is dear to judge.
      const outcome: Outcome = refused ? Outcome.INVALID : this.judge(from, signed, paced)
      refused = outcome === Outcome.INVALID
      const isShown = outcome === Outcome.SUPERSEDED && newerBytes < LIMITS.opinionBytes / 2
      const newer = isShown ? this.held.get(readPeer(signed.signer)) : undefined
      results.push({ outcome, newer: newer && signedOf(newer) })
      newerBytes += newer?.bytes.length ?? 0
    }
    return results
  }

  drop(rater: Peer): void {
    this.replace(rater, undefined)
    this.context.write({ type: 'drop', rater })
    this.init.onChange(rater, undefined)
  }

  tick(): void {
    if (this.context.tick % TICKS_A_MINUTE === 0) this.publishedThisMinute.clear()
  }

  private judge(from: Peer, signed: Signed, paced: boolean): Outcome {
    try {
      return this.accept(signed, paced)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.context.emit({ type: 'refused', peer: from, reason: error.reason, message: error.message })
      return Outcome.INVALID
    }
  }

  private accept(signed: Signed, paced: boolean): Outcome {
    const { notary } = this.context
    const rater = readPeer(signed.signer)
    const held = this.held.get(rater)
    if (held !== undefined && held.digest === opinionDigest(notary, signed)) return Outcome.STORED
    if (held === undefined && !this.init.manages(rater)) return Outcome.NOT_MANAGED
    if (!this.hasRoom(rater, signed.body.length, held)) return Outcome.NO_ROOM
    const published = this.publishedThisMinute.get(rater) ?? 0
    if (paced && published >= LIMITS.opinionsPerMinute) return Outcome.TOO_OFTEN

    const opinion = openOpinion(notary, signed)
    if (!supersedes(opinion, held)) return Outcome.SUPERSEDED
    if (paced && held !== undefined) this.publishedThisMinute.set(rater, published + 1)
    this.replace(rater, opinion)
    this.stored++
    this.context.write({ type: 'opinion', opinion })
    this.init.onChange(rater, opinion)
    return Outcome.STORED
  }

  private hasRoom(rater: Peer, bytes: number, held: Opinion | undefined): boolean {
    const fits = this.bytes + bytes <= LIMITS.untrustedOpinionBytes
    if (held === undefined ? fits && this.held.size < LIMITS.untrustedOpinions : fits) return true
    if (held !== undefined && bytes <= Math.max(held.bytes.length - 100, BASIC_ROOM_BYTES)) return true
    return isEntitled(this.init.trustOf(rater), bytes)
  }

  private replace(rater: Peer, opinion: Opinion | undefined): void {
    const old = this.held.get(rater)
    if (old !== undefined) this.digests.delete(old.digest)
    this.bytes += (opinion?.bytes.length ?? 0) - (old?.bytes.length ?? 0)
    if (opinion === undefined) {
      this.held.delete(rater)
    } else {
      this.held.set(rater, opinion)
      this.digests.add(opinion.digest)
    }
  }
}
