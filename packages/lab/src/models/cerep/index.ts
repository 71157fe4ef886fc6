import { type Context, DAY_SECONDS, type Network, type RatingsModel, type Reputation } from '../model.ts'
import { PairTable } from '../parts/pair-table.ts'
import { satisfactionOf } from '../parts/satisfaction.ts'
import { SlidingWindow } from '../parts/sliding-window.ts'
import { Credibility } from './credibility.ts'
import { directTrust, type Recommendation, type Transaction } from './direct-trust.ts'
import { followReferrals } from './referrals.ts'

const UNKNOWN = 0.5
/** A file has no referrals, so a peer's latest raters are its witnesses: as many as in the paper's example. */
const FILE_WITNESSES = 20

/** Table 1 of the paper, whose unit of time is a day here. */
const PARAMETERS = {
  alpha: { default: 0.9, min: 0.01, max: 1 },
  c0: { default: 0.5, min: 0, max: 1 },
  m: { default: 5, min: 1, max: 10_000 },
  windowDays: { default: 100, min: 0.01, max: 100_000 },
  timeToLive: { default: 4, min: 0, max: 100 },
  branching: { default: 2, min: 0, max: 100 },
  /** The weight of c0 among a witness's grades. At 0, equation 8 is as printed. */
  prior: { default: 0, min: 0, max: 1000 },
  /** At 0, every recommendation counts as certain. */
  confidence: { default: 1, min: 0, max: 1 },
}
type Parameter = keyof typeof PARAMETERS

interface Experience {
  readonly from: number
  readonly transactions: Transaction[]
  time: number
  opinion: Recommendation | undefined
}

export interface Cerep extends Reputation {
  credibilityFor(observer: number): Credibility
}

function create({ parameters, random }: Context<Parameter>, network?: Network): Cerep {
  const { alpha, c0, m, windowDays, prior, confidence } = parameters
  const experiences = new PairTable<Experience>((from) => ({ from, transactions: [], time: 0, opinion: undefined }))
  const window = new SlidingWindow<{ time: number; experience: Experience }>(windowDays * DAY_SECONDS)
  const grading = { c0, prior, fade: (seconds: number): number => alpha ** (Math.max(0, seconds) / DAY_SECONDS) }
  const credibilities: Credibility[] = []
  /** Section 3.2: what an observer has heard of a provider stays until it is chosen, or the day ends. */
  let caches: Map<number, { heard: Recommendation[]; R: number }>[] = []

  const credibilityFor = (observer: number): Credibility => {
    credibilities[observer] ??= new Credibility(grading)
    return credibilities[observer]
  }
  const revise = (experience: Experience): void => {
    const { from, transactions } = experience
    const { D, CF } = directTrust(transactions, m)
    experience.opinion = transactions.length > 0 ? { witness: from, D, CF: confidence ? CF : 1 } : undefined
  }
  const readFile = (observer: number, subject: number): Recommendation[] =>
    experiences
      .about(subject)
      .slice(-FILE_WITNESSES)
      .flatMap(({ from, opinion }) => (opinion && from !== observer ? [opinion] : []))

  const hear = (overlay: Network, witnesses: readonly number[], subject: number): Recommendation[] => {
    const heard: Recommendation[] = []
    for (const witness of witnesses) {
      const opinion = experiences.get(witness, subject)?.opinion
      const D = witness === subject ? undefined : overlay.testimony(witness, subject, opinion?.D)
      // A liar claims to be certain.
      if (D !== undefined) heard.push(D === opinion?.D ? opinion : { witness, D, CF: 1 })
    }
    return heard
  }
  // Equation 5.
  const indirectTrust = (observer: number, heard: readonly Recommendation[]): number => {
    const credibility = credibilityFor(observer)
    let sum = 0
    let weights = 0
    for (const { witness, D, CF } of heard) {
      const weight = credibility.of(witness) * CF
      sum += weight * D
      weights += weight
    }
    return weights > 0 ? sum / weights : UNKNOWN
  }

  return {
    credibilityFor,
    record(rating) {
      const { from, to, time } = rating
      const v = satisfactionOf(rating)
      credibilityFor(from).grade(network ? (caches[from]?.get(to)?.heard ?? []) : readFile(from, to), v, time)
      caches[from]?.delete(to)

      const experience = experiences.at(from, to)
      const fade = grading.fade(time - experience.time)
      for (const transaction of experience.transactions) transaction.weight *= fade
      experience.transactions.push({ v, weight: 1 })
      experience.time = time
      window.add({ time, experience })
      revise(experience)
    },
    update(time) {
      caches = []
      const expired = window.expire(time).map(({ experience }) => experience)
      for (const { transactions } of expired) transactions.shift()
      for (const experience of new Set(expired)) revise(experience)
    },
    scores(observer, peers) {
      // One round of referrals asks about all the candidates.
      let witnesses: number[] | undefined
      const recommended = (subject: number): number => {
        if (!network) return indirectTrust(observer, readFile(observer, subject))
        caches[observer] ??= new Map()
        const cached = caches[observer].get(subject)
        if (cached) return cached.R
        witnesses ??= followReferrals(observer, parameters, network, random)
        const heard = hear(network, witnesses, subject)
        const R = indirectTrust(observer, heard)
        caches[observer].set(subject, { heard, R })
        return R
      }
      // Equation 6.
      return peers.map((peer) => {
        const own = experiences.get(observer, peer)
        const lambda = Math.min((own?.transactions.length ?? 0) / m, 1)
        return lambda * (own?.opinion?.D ?? 0) + (lambda < 1 ? (1 - lambda) * recommended(peer) : 0)
      })
    },
  }
}

export const cerep = {
  name: 'cerep',
  paper: 'Chang, Pang, Xu, Xia and Yin, "CERep: A Credibility Enhanced Reputation Mechanism"',
  personal: true,
  policy: 'highest',
  parameters: PARAMETERS,
  create,
} satisfies RatingsModel<Parameter>
