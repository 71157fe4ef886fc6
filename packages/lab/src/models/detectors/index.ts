// Counters kept by supernodes, and four ways to choose by them.
import type { Context, Network, Rating, RatingsModel, Reputation, Verdict } from '../model.ts'
import { Supernodes } from './supernodes.ts'

const PAPER = 'Mekouar, Iraqi and Boutaba, "Peer-to-Peer Most Wanted: Malicious Peers"'
/** At 1 an upload counts by its megabytes (section 2.4), and at 0 as one (section 2.3). */
const BY_SIZE = { default: 1, min: 0, max: 1 }

function judgedBy(score: (peer: number) => number, threshold = 0): Pick<Reputation, 'scores' | 'verdict'> {
  return {
    scores: (_observer, peers) => peers.map(score),
    verdict: (_observer, peer): Verdict =>
      score(peer) < threshold ? 'suspect' : score(peer) > 0 ? 'trusted' : 'unknown',
  }
}

export const difference: RatingsModel<'bySize'> = {
  name: 'difference',
  paper: PAPER,
  personal: false,
  policy: 'highest',
  parameters: { bySize: BY_SIZE },
  create({ parameters }, network) {
    const supernodes = new Supernodes(parameters.bySize > 0, network)
    return { record: (rating) => supernodes.countUpload(rating), ...judgedBy((j) => supernodes.DB(j)) }
  },
}

export const inauthenticDetector: RatingsModel<'bySize' | 'byRater'> = {
  name: 'inauthentic-detector',
  paper: PAPER,
  personal: false,
  policy: 'highest',
  parameters: {
    bySize: BY_SIZE,
    /** At 1 a rating weighs `(1 + AB_i)/2`: the first approach, which section 5.1 rejects. */
    byRater: { default: 0, min: 0, max: 1 },
  },
  create({ parameters }, network) {
    const supernodes = new Supernodes(parameters.bySize > 0, network)
    const weightOf = (i: number): number => (parameters.byRater > 0 ? (1 + supernodes.AB(i)) / 2 : 1)
    return {
      record: (rating) => supernodes.countUpload(rating, weightOf(rating.from)),
      ...judgedBy((j) => supernodes.AB(j)),
    }
  },
}

type MaliciousParameter = 'bySize' | 'judgeFirst'

export const maliciousDetector: RatingsModel<MaliciousParameter> = {
  name: 'malicious-detector',
  paper: PAPER,
  personal: false,
  policy: 'highest',
  parameters: {
    bySize: BY_SIZE,
    /** Section 5.2 implies that a rating counts against its rater before it is weighed. At 0, only after. */
    judgeFirst: { default: 1, min: 0, max: 1 },
  },
  create: detectMalicious,
}

/** The Malicious Detector Algorithm, with each rater's Credibility Behavior in view. */
export function detectMalicious(
  { parameters }: Context<MaliciousParameter>,
  network?: Network,
): Reputation & { CB(peer: number): number } {
  const supernodes = new Supernodes(parameters.bySize > 0, network)
  return {
    record(rating: Rating) {
      const before = supernodes.CB(rating.from)
      supernodes.countDownload(rating)
      supernodes.countUpload(rating, parameters.judgeFirst > 0 ? supernodes.CB(rating.from) : before)
    },
    CB: (i) => supernodes.CB(i),
    ...judgedBy((j) => supernodes.AB(j)),
  }
}

/** The inauthentic detector's score, with the load spread evenly over all who reach a threshold. */
export const thresholdDetector: RatingsModel<'bySize' | 'threshold'> = {
  name: 'threshold-detector',
  paper:
    'Taha and Salih, "Construct a Simulator of a Proposed Trust and Reputation Model in (PD) P2P File Sharing Systems"',
  personal: false,
  policy: 'random',
  parameters: {
    bySize: { ...BY_SIZE, default: 0 },
    /** The paper gives none. Anything above 0 locks newcomers out. */
    threshold: { default: 0, min: -1, max: 1 },
  },
  create({ parameters }, network) {
    const supernodes = new Supernodes(parameters.bySize > 0, network)
    return {
      record: (rating) => supernodes.countUpload(rating),
      admits: (_observer, j) => supernodes.AB(j) >= parameters.threshold,
      ...judgedBy((j) => supernodes.AB(j), parameters.threshold),
    }
  },
}
