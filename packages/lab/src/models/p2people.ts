// Section III of the paper: one's own vote, one's acquaintances' and strangers', blended by which of them exist.
import { DAY_SECONDS, type RatingsModel } from './model.ts'
import { PairTable } from './parts/pair-table.ts'

const TOP_VOTE = 4
const VOTES = { worst: 0, best: TOP_VOTE }
/** Table 1 gives 0 where nothing is known, but the text starts a new user at 1. */
const NEWCOMER = 1

/** Table 1: αA, αB and αC, by which of repA, repB and repC exist. */
const WEIGHTS: Readonly<Record<string, readonly [number, number, number]>> = {
  ABC: [0.65, 0.3, 0.05],
  AB: [0.7, 0.3, 0],
  AC: [0.85, 0, 0.15],
  A: [1, 0, 0],
  BC: [0, 0.7, 0.3],
  B: [0, 1, 0],
  C: [0, 0, 1],
}

export function blend(repA: number | undefined, repB: number | undefined, repC: number | undefined): number {
  const present = (repA === undefined ? '' : 'A') + (repB === undefined ? '' : 'B') + (repC === undefined ? '' : 'C')
  if (present === '') return NEWCOMER
  const [αA, αB, αC] = WEIGHTS[present]
  return αA * (repA ?? 0) + αB * (repB ?? 0) + αC * (repC ?? 0)
}

export const p2people: RatingsModel<'normalise' | 'threshold'> = {
  name: 'p2people',
  paper:
    'Melendreras Ruiz, Berenguer Vidal and García Collado, "Gestión de la reputación en redes P2P: algoritmo de reputación de P2People"',
  personal: true,
  policy: 'highest',
  parameters: {
    /** Equation 7 divides by the number of acquaintances, so a distrusted one lowers whomever it praises. At 1, by their weight. */
    normalise: { default: 0, min: 0, max: 1 },
    /** The application hides users below this. The paper gives no value; ours hides those worse than a newcomer. */
    threshold: { default: NEWCOMER, min: 0, max: TOP_VOTE },
  },

  create({ parameters }, network) {
    const votes = new PairTable((from) => ({ from, value: 0, time: Number.NEGATIVE_INFINITY }))
    // The largest rating stands for 4 and its negative for 0, whatever a file's scale.
    let largest = Number.MIN_VALUE
    const voteOf = ({ value }: { value: number }): number => (TOP_VOTE / 2) * (1 + value / largest)

    const rep = (observer: number, peer: number): number => {
      // A peer serves its own votes. It cannot forge one, but it can leave out the low ones.
      const lowestShown = network?.retrieve(peer, peer, 0, VOTES) ?? 0
      const known = { count: 0, weight: 0, sum: 0 }
      const strangers = { count: 0, sum: 0 }
      for (const received of votes.about(peer)) {
        const vote = voteOf(received)
        if (received.from === observer || vote < lowestShown) continue
        const ofVoter = votes.get(observer, received.from)
        if (ofVoter) {
          known.count++
          known.weight += voteOf(ofVoter) / TOP_VOTE
          known.sum += (voteOf(ofVoter) / TOP_VOTE) * vote
        } else {
          strangers.count++
          strangers.sum += vote
        }
      }
      const own = votes.get(observer, peer)
      const divisor = parameters.normalise > 0 ? known.weight : known.count
      return blend(
        own && voteOf(own),
        divisor > 0 ? known.sum / divisor : undefined,
        strangers.count > 0 ? strangers.sum / strangers.count : undefined,
      )
    }

    return {
      record({ from, to, value, time }) {
        const vote = votes.at(from, to)
        if (time - vote.time < DAY_SECONDS) return
        Object.assign(vote, { value, time })
        largest = Math.max(largest, Math.abs(value))
        network?.send(1)
      },
      scores: (observer, peers) => peers.map((peer) => rep(observer, peer)),
      admits(observer, peer) {
        // Every offer passes through here once: a request for the peer's votes, and the reply.
        network?.send(2)
        return rep(observer, peer) >= parameters.threshold
      },
      verdict(observer, peer) {
        const score = rep(observer, peer)
        return score < parameters.threshold ? 'suspect' : score > NEWCOMER ? 'trusted' : 'unknown'
      },
    }
  },
}
