import type { RatingsModel } from './model.ts'

const UNRATED = 0.5

/** How a peer's transactions are spread over its partners. */
export class Spread {
  readonly #counts = new Map<number, number>()
  /** At each index, the partners with more transactions than that. */
  readonly #above: number[] = []
  /** The differences in transactions between every two partners, added up. */
  #differences = 0
  transactions = 0

  add(partner: number): void {
    const count = this.#counts.get(partner) ?? 0
    const partners = this.#counts.size
    const ahead = this.#above[count] ?? 0
    // A known partner moves one closer to those ahead of it, and one further from the rest.
    this.#differences += count === 0 ? this.transactions - partners : partners - 1 - 2 * ahead
    this.#above[count] = ahead + 1
    this.#counts.set(partner, count + 1)
    this.transactions++
  }

  /** Q = 1 - G. The Gini coefficient of a single partner is 0, but the paper counts that as the most unequal. */
  get reliability(): number {
    const partners = this.#counts.size
    return partners <= 1 ? 0 : 1 - this.#differences / (partners * this.transactions)
  }
}

/** Equation 4: the mean rating R, blended with its reliability Q. At an alpha of 0 it is the mean alone. */
export const gini: RatingsModel<'alpha'> = {
  name: 'gini',
  paper: 'Swamynathan, Zhao, Almeroth and Jammalamadaka, "Towards Reliable Reputations for Dynamic Networked Systems"',
  personal: false,
  policy: 'highest',
  parameters: { alpha: { default: 0.5, min: 0, max: 1 } },

  create({ parameters: { alpha } }, network) {
    const histories: { good: number; spread: Spread }[] = []
    const L: number[] = []
    const unrated = (1 - alpha) * UNRATED

    return {
      record({ from, to, value, acknowledged }) {
        network?.send(1)
        // The paper assumes that feedback comes with proof of its transaction.
        if (value === 0 || !acknowledged) return
        histories[to] ??= { good: 0, spread: new Spread() }
        const history = histories[to]
        history.spread.add(from)
        if (value > 0) history.good++
        L[to] = ((1 - alpha) * history.good) / history.spread.transactions + alpha * history.spread.reliability
      },
      scores(_observer, peers) {
        network?.send(2 * peers.length)
        return peers.map((peer) => L[peer] ?? unrated)
      },
    }
  },
}
