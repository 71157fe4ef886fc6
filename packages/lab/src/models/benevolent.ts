// EigenTrust in which a peer's trust comes only from the raters that are benevolent to it (section 3.1 of the paper).
// The paper gives no constant a value, so the defaults are ours.

import { EIGENTRUST_PARAMETERS } from './eigentrust.ts'
import type { Context, Network, Rating, RatingsModel, Reputation, Verdict } from './model.ts'
import { Ledger, type Pair } from './parts/ledger.ts'
import { pretrustVector } from './parts/pretrust.ts'
import { spread, type Transitions, transitionsOf, valuesAt, type Walk, walk } from './parts/walk.ts'

const PARAMETERS = {
  ...EIGENTRUST_PARAMETERS,
  minTransactions: { default: 1, min: 0, max: 1000 },
  localThreshold: { default: 0.5, min: -1, max: 1 },
  minContribution: { default: 1, min: 0, max: 1000 },
  maxRequests: { default: 3, min: 2, max: 1e9 },
  /** The paper's threshold_trust, as a multiple of `1/n`. */
  evictBelow: { default: 0.1, min: 0, max: 1000 },
  /** Uploads before a peer can be evicted. Without them every newcomer would be, since it starts at 0. */
  graceUploads: { default: 5, min: 0, max: 1e9 },
}
type Parameter = keyof typeof PARAMETERS

export const benevolent: RatingsModel<Parameter> = {
  name: 'benevolent',
  paper: 'Swapna, Jayasudha and Thampi, "A Trust Model for Identifying Malicious Behavior in P2P Networks"',
  personal: false,
  parameters: PARAMETERS,
  create: (context, network) => new Benevolent(context, network),
}

/**
 * `T_i = (1-a)·Σ_{j∈A'_i} c_ji·T_j + a·p_i`. As printed, the sum multiplies `T_i` by a constant, which would keep all but
 * the pre-trusted at 0 for good. What a filtered rater would have passed on is lost, so the values add up to less than 1.
 */
export function benevolentTrust(
  c: Transitions,
  isBenevolent: (rater: number, subject: number) => boolean,
  p: Float64Array,
  { alpha, epsilon }: { alpha: number; epsilon: number },
): Walk & { readonly links: number } {
  const weight = c.weight.slice()
  for (let i = 0; i < c.peerCount; i++) {
    for (let edge = c.start[i]; edge < c.start[i + 1]; edge++) if (!isBenevolent(c.rater[edge], i)) weight[edge] = 0
  }
  const filtered = { ...c, weight }
  // A step of ε·a leaves the values within ε, as in the solver.
  const result = walk((t) => spread(filtered, t, p), { start: p, restart: p, alpha, epsilon: epsilon * alpha })
  return { ...result, links: weight.filter((each) => each > 0).length }
}

/** `S(a,b)`, the share of good transactions. Case 4 of the paper adds ±β instead; we follow its algorithm. */
const localTrust = ({ good, bad }: Pair): number => good / (good + bad)

export class Benevolent implements Reputation {
  /** How many the latest update took. */
  iterations = 0
  readonly #context: Context<Parameter>
  readonly #network: Network | undefined
  readonly #ledger = new Ledger()
  readonly #traffic = new Map<number, { uploads: number; goodUploads: number; downloads: number }>()
  /** The latest run of requests for one file at one moment, and the longest so far. */
  readonly #requests = new Map<Pair, { run: number; longest: number }>()
  readonly #evicted = new Set<number>()
  #trust: Float64Array = new Float64Array()

  constructor(context: Context<Parameter>, network?: Network) {
    this.#context = context
    this.#network = network
  }

  record(rating: Rating): void {
    const { from, to, value } = rating
    if (value === 0 || this.#evicted.has(from)) return
    this.#countRequest(rating)
    this.#ledger.add({ ...rating, value: Math.sign(value) })
    this.#trafficOf(from).downloads++
    this.#trafficOf(to).uploads++
    if (value > 0) this.#trafficOf(to).goodUploads++
  }

  update(): void {
    const { peerCount, parameters, pretrust } = this.#context
    const n = peerCount()
    const isPresent = ({ from, to }: Pair): boolean => !this.#evicted.has(from) && !this.#evicted.has(to)
    const c = transitionsOf(this.#ledger.columns(n, (pair) => (isPresent(pair) ? localTrust(pair) : 0)))
    const p = pretrustVector(this.#context)
    const { values, iterations, links } = benevolentTrust(c, (e, i) => this.#isBenevolent(e, i), p, parameters)
    this.iterations = iterations
    this.#network?.send(iterations * links)

    for (const [peer, { uploads }] of this.#traffic) {
      const isLow = values[peer] < parameters.evictBelow / n
      if (isLow && uploads >= parameters.graceUploads && !pretrust.has(peer)) this.#evicted.add(peer)
    }
    for (const peer of this.#evicted) values[peer] = 0
    this.#trust = values
  }

  scores(_observer: number, peers: readonly number[]): number[] {
    return valuesAt(this.#trust, peers)
  }

  /** Cases 2 and 3: a former partner is judged by local trust, and a stranger by whether it has been evicted. */
  admits(observer: number, peer: number): boolean {
    return !this.#evicted.has(peer) && this.#thinksWellOf(observer, peer)
  }

  verdict(_observer: number, peer: number): Verdict {
    if (this.#evicted.has(peer)) return 'suspect'
    return this.#trust[peer] >= this.#context.parameters.evictBelow / this.#trust.length ? 'trusted' : 'unknown'
  }

  #isBenevolent(e: number, i: number): boolean {
    const { parameters, pretrust } = this.#context
    const [forth, back] = [this.#ledger.get(e, i), this.#ledger.get(i, e)]
    const transactions = (forth ? forth.good + forth.bad : 0) + (back ? back.good + back.bad : 0)
    const requests = (forth && this.#requests.get(forth)?.longest) ?? 1
    // The printed CS > 1 is undefined without downloads. The pre-trusted are exempt, or no trust might leave them.
    const { goodUploads, downloads } = this.#trafficOf(e)
    const contributes = pretrust.has(e) || (goodUploads + 1) / (downloads + 1) >= parameters.minContribution
    return (
      transactions > parameters.minTransactions &&
      this.#thinksWellOf(i, e) &&
      contributes &&
      requests < parameters.maxRequests
    )
  }

  /** True of a stranger, since otherwise a peer that only ever downloads from `i` could never count. */
  #thinksWellOf(i: number, e: number): boolean {
    const pair = this.#ledger.get(i, e)
    return !pair || localTrust(pair) > this.#context.parameters.localThreshold
  }

  /** REQ_FILE: requests for a file that is still on its way. */
  #countRequest({ from, to, file, time }: Rating): void {
    const pair = this.#ledger.get(from, to)
    if (!pair || file === undefined) return
    const { run, longest } = this.#requests.get(pair) ?? { run: 1, longest: 1 }
    const length = pair.latest.file === file && pair.latest.time === time ? run + 1 : 1
    this.#requests.set(pair, { run: length, longest: Math.max(longest, length) })
  }

  #trafficOf(peer: number): { uploads: number; goodUploads: number; downloads: number } {
    const traffic = this.#traffic.get(peer) ?? { uploads: 0, goodUploads: 0, downloads: 0 }
    this.#traffic.set(peer, traffic)
    return traffic
  }
}
