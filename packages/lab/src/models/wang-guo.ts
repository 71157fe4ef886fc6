import { DAY_SECONDS, type RatingsModel } from './model.ts'
import { PairTable } from './parts/pair-table.ts'
import { clampToUnit, satisfactionOf } from './parts/satisfaction.ts'
import { SlidingWindow } from './parts/sliding-window.ts'

const INITIAL_TRUST = 0.5

const PARAMETERS = {
  /** The weight of a peer's own dealings. The rest, beta, goes to recommendations. */
  alpha: { default: 0.6, min: 0, max: 1 },
  lambda: { default: 1, min: 0, max: 100 },
  /** The least trust that a source needs. */
  delta: { default: 0.5, min: 0, max: 1 },
  /** The paper gives neither its unit of time nor its window. */
  unitDays: { default: 30, min: 0.01, max: 100_000 },
  windowDays: { default: 365, min: 0.01, max: 100_000 },
  blacklist: { default: 1, min: 0, max: 1 },
  /** The paper divides decayed satisfaction by the number of transactions, so a long good history lowers trust. */
  asPrinted: { default: 0, min: 0, max: 1 },
}

/** One peer's transactions with another, within the window. E, the rating of the environment, is taken as 1. */
interface Dealings {
  readonly from: number
  count: number
  failures: number
  /** The sums of S times phi, and of phi, as of `time`. */
  satisfaction: number
  decay: number
  time: number
}

export function penalty(failures: number): number {
  return failures > 0 ? failures * Math.exp(-1 / failures) : 0
}

/** W_v, from the decayed sum of a recommender's satisfaction. */
export function recommenderWeight(satisfaction: number): number {
  return satisfaction > 0 ? Math.exp(-1 / satisfaction) : 0
}

export const wangGuo: RatingsModel<keyof typeof PARAMETERS> = {
  name: 'wang-guo',
  paper: 'Wang and Guo, "Reputation-based on Trust Evaluation Mechanism for P2P System"',
  personal: true,
  policy: 'highest',
  parameters: PARAMETERS,

  create({ parameters: { alpha, lambda, delta, unitDays, windowDays, blacklist, asPrinted } }, network) {
    const table = new PairTable<Dealings>((from) => ({
      from,
      count: 0,
      failures: 0,
      satisfaction: 0,
      decay: 0,
      time: 0,
    }))
    const window = new SlidingWindow<{ time: number; dealings: Dealings; S: number }>(windowDays * DAY_SECONDS)
    /** Each peer's blacklist holds addresses, so a new name on the same machine stays on it. */
    const blacklists: Set<number>[] = []
    /** R_j is worked out again after each rating of j, and each update. */
    const global = new Map<number, { R: number; recommenders: number }>()
    let now = 0

    const phi = (ageSeconds: number): number => Math.exp((-lambda * Math.max(0, ageSeconds)) / (unitDays * DAY_SECONDS))
    const addressOf = (peer: number): number => network?.addressOf(peer) ?? peer
    const isBlacklisted = (i: number, j: number): boolean => blacklists[i]?.has(addressOf(j)) ?? false

    const directTrust = ({ count, failures, satisfaction, decay, time }: Dealings): number => {
      const mean = asPrinted ? (satisfaction * phi(now - time)) / count : satisfaction / decay
      // The correction r is in the paper's prose, though missing from its formula.
      const r = Math.sqrt(count / (count + 1))
      return clampToUnit(r * mean - penalty(failures))
    }
    const globalReputation = (j: number): { R: number; recommenders: number } => {
      const known = global.get(j)
      if (known) return known
      const current = table.about(j).filter(({ count }) => count > 0)
      const sum = current.reduce(
        (total, each) => total + recommenderWeight(each.satisfaction * phi(now - each.time)) * directTrust(each),
        0,
      )
      const fresh = { R: current.length > 0 ? sum / current.length : INITIAL_TRUST, recommenders: current.length }
      global.set(j, fresh)
      return fresh
    }
    const trust = (i: number, j: number): number => {
      if (isBlacklisted(i, j)) return 0
      const own = table.get(i, j)
      const { R, recommenders } = globalReputation(j)
      network?.send(2 * recommenders)
      return alpha * (own?.count ? directTrust(own) : INITIAL_TRUST) + (1 - alpha) * R
    }

    return {
      record(rating) {
        const { from, to, time } = rating
        const S = satisfactionOf(rating)
        const dealings = table.at(from, to)
        const fade = phi(time - dealings.time)
        dealings.satisfaction = dealings.satisfaction * fade + S
        dealings.decay = dealings.decay * fade + 1
        dealings.time = time
        dealings.count++
        window.add({ time, dealings, S })
        global.delete(to)
        now = time
        if (S > 0) return
        dealings.failures++
        if (!blacklist) return
        blacklists[from] ??= new Set()
        blacklists[from].add(addressOf(to))
      },
      update(time) {
        now = time
        global.clear()
        for (const { time: then, dealings, S } of window.expire(time)) {
          const fade = phi(dealings.time - then)
          dealings.satisfaction -= S * fade
          dealings.decay -= fade
          dealings.count--
          if (S === 0) dealings.failures--
        }
      },
      scores: (observer, peers) => peers.map((peer) => trust(observer, peer)),
      *sources({ observer, offers }) {
        const ranking = offers.map((peer) => ({ peer, T: trust(observer, peer) })).sort((a, b) => b.T - a.T)
        // A fake blacklists its address, and with it any other offer from there.
        for (const { peer, T } of ranking) if (T >= delta && !isBlacklisted(observer, peer)) yield peer
      },
      admits: (observer, peer) => !isBlacklisted(observer, peer),
      verdict(observer, peer) {
        if (isBlacklisted(observer, peer) || trust(observer, peer) < delta) return 'suspect'
        return globalReputation(peer).recommenders > 0 ? 'trusted' : 'unknown'
      },
    }
  },
}
