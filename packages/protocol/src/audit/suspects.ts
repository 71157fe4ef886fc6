// Where to look: at copies that disagree, and now and then at one picked by size alone.

import type { Exchange } from '../manager/exchange.ts'
import type { Peer } from '../network/peer.ts'
import { TRUST } from '../shares/channels.ts'
import { trustLevelOf } from '../shares/copies.ts'

const GAP = 0.01

/** Some of the managers of one subject. */
export interface Suspects {
  readonly id: number
  readonly managers: readonly Peer[]
}

/** Picks one of the items offered, in proportion to its weight, without keeping the others. */
export class Lottery<Item> {
  winner: Item | undefined
  private total = 0
  private readonly random: () => number

  constructor(random: () => number) {
    this.random = random
  }

  offer(item: Item, weight: number): void {
    if (!(weight > 0)) return
    this.total += weight
    if (this.random() * this.total < weight) this.winner = item
  }
}

/** The two eligible managers of a rater whose copies differ most, if that is by over 1% or in the row itself. */
export function gapOf(
  exchange: Exchange,
  id: number,
  eligible: readonly boolean[],
): (Suspects & { gap: number }) | undefined {
  const { copies, manager, roster } = exchange
  const { subjects, channels } = manager
  const first = id * subjects.slots
  let high = -1
  let low = -1
  let odd = -1
  for (let slot = 0; slot < subjects.slots; slot++) {
    if (!eligible[subjects.placeAt(id, slot)]) continue
    const copy = first + slot
    if (high < 0) high = low = copy
    if (copies.rows[copy] !== copies.rows[high])
      odd = trustLevelOf(copies, copy) > trustLevelOf(copies, high) ? high : copy
    if (trustLevelOf(copies, copy) > trustLevelOf(copies, high)) high = copy
    if (trustLevelOf(copies, copy) < trustLevelOf(copies, low)) low = copy
  }
  if (high === low && odd < 0) return undefined

  const { scale } = channels[TRUST]
  const other = odd >= 0 && copies.rows[odd] !== copies.rows[high] ? odd : low
  const top = scale.valueOf(trustLevelOf(copies, high))
  const gap = copies.rows[other] === copies.rows[high] ? top - scale.valueOf(trustLevelOf(copies, other)) : top
  if (gap <= GAP * top + scale.valueOf(4 * scale.dust)) return undefined
  return { id, gap, managers: [high, other].map((copy) => roster.members[subjects.placeAt(id, copy - first)]) }
}

/** A rater whose copies disagree, picked by the size of the gap. */
export function pickGap(exchange: Exchange, eligible: readonly boolean[], random: () => number): number | undefined {
  const lottery = new Lottery<number>(random)
  exchange.copies.reserve()
  for (let id = 0; id < exchange.manager.subjects.count; id++)
    lottery.offer(id, gapOf(exchange, id, eligible)?.gap ?? 0)
  return lottery.winner
}

/** One copy, picked by size. A committee with no honest member shows no gap, and is found only this way. */
export function pickCopy(exchange: Exchange, eligible: readonly boolean[], random: () => number): Suspects | undefined {
  const { copies, manager, roster } = exchange
  const { subjects, channels } = manager
  const lottery = new Lottery<Suspects>(random)
  copies.reserve()
  for (let id = 0; id < subjects.count; id++) {
    const slot = Math.floor(random() * subjects.slots)
    const level = trustLevelOf(copies, id * subjects.slots + slot)
    const place = level > 0 ? subjects.placeAt(id, slot) : -1
    if (eligible[place]) lottery.offer({ id, managers: [roster.members[place]] }, channels[TRUST].scale.valueOf(level))
  }
  return lottery.winner
}
