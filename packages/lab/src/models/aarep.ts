import type { RatingsModel } from './model.ts'
import { PairTable } from './parts/pair-table.ts'

/** The paper's initial trust, and also the similarity of peers with no provider in common, which it leaves open. */
const UNKNOWN = 0.5

const PARAMETERS = {
  /** What a rating keeps of its weight with each later one. */
  lambda: { default: 0.8, min: 0.01, max: 1 },
  /** The exponents of confidence in a rater and in a distance. Theorem 2 holds only if alpha is at most beta. */
  alpha: { default: 0.8, min: 0, max: 1 },
  beta: { default: 0.8, min: 0, max: 1 },
  /** Raters less similar than this are left out. */
  theta: { default: 0.5, min: 0, max: 1 },
  /** At 0, a rating counts without the provider's certificate. */
  certificates: { default: 1, min: 0, max: 1 },
}

export interface LocalTrust {
  readonly from: number
  /** Equation 2. */
  L: number
  /** The transactions, as the latest certificate numbers them. */
  n: number
}

/**
 * Equation 11. The paper filters only its numerator, which would let the raters that it leaves out pull every score
 * down; here they leave the denominator too.
 */
export function trustFrom(
  raters: readonly LocalTrust[],
  similarity: (rater: number) => number,
  confidence: (n: number) => number,
  theta: number,
): number {
  let sum = 0
  let weights = 0
  for (const { from, L, n } of raters) {
    const S = similarity(from)
    if (S < theta) continue
    const weight = confidence(n) * S
    sum += L * weight
    weights += weight
  }
  return weights > 0 ? sum / weights : UNKNOWN
}

/** Powers of small whole numbers, which are most of the work. */
export function powers(exponent: number): (n: number) => number {
  const table: number[] = []
  return (n) => {
    while (table.length <= n) table.push(table.length ** exponent)
    return table[n]
  }
}

export const aarep: RatingsModel<keyof typeof PARAMETERS> = {
  name: 'aarep',
  paper: 'Wang, Tao, Zhang and Li, "Accurate and Adaptive Reputation Mechanism for P2P File Sharing Network"',
  personal: true,
  policy: 'highest',
  parameters: PARAMETERS,

  create({ parameters: { lambda, alpha, beta, theta, certificates } }, network) {
    const table = new PairTable<LocalTrust & { readonly to: number; weights: number }>((from, to) => ({
      from,
      to,
      L: 0,
      n: 0,
      weights: 0,
    }))
    const [PL, PD] = [powers(alpha), powers(beta)]
    let raterCount = 0

    // Equations 10 and 5. The latter is printed as 1 / D, but both of the paper's proofs use 1 - D.
    const similarityTo = (i: number): ((k: number) => number) => {
      const distances = new Float64Array(raterCount)
      const weights = new Float64Array(raterCount)
      for (const mine of table.by(i)) {
        for (const { from, L, n } of table.about(mine.to)) {
          const weight = PD(mine.n + n)
          distances[from] += weight * Math.abs(mine.L - L)
          weights[from] += weight
        }
      }
      return (k) => (weights[k] > 0 ? 1 - distances[k] / weights[k] : UNKNOWN)
    }

    return {
      record({ from, to, value, acknowledged }) {
        if (value === 0 || (certificates && !acknowledged)) return
        const local = table.at(from, to)
        // A certificate travels with the file. Only the first goes on to the provider's archive.
        if (local.n++ === 0) network?.send(1)
        local.weights = lambda * local.weights + 1
        local.L += (Number(value > 0) - local.L) / local.weights
        raterCount = Math.max(raterCount, from + 1)
      },
      scores(observer, peers) {
        const similarity = similarityTo(observer)
        return peers.map((peer) => {
          const customers = table.about(peer)
          // The archive's list of customers, and each one's rating with its certificate.
          network?.send(2 + 2 * customers.length)
          return trustFrom(customers, similarity, PL, theta)
        })
      },
    }
  },
}
