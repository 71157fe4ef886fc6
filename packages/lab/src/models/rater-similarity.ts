import type { RatingsModel } from './model.ts'
import { PairTable } from './parts/pair-table.ts'

/** A rater counts by how many providers it has rated as the observer did. Of repeated ratings, the latest stands. */
export const raterSimilarity: RatingsModel<'epsilon'> = {
  name: 'rater-similarity',
  paper:
    'Yamanaka, Okamura and Fujiwara, "Improving the Performance of a Reputation System by Exclusion of Dishonest Ratings Based on Similarity between Raters"',
  personal: true,
  policy: 'highest',
  parameters: { epsilon: { default: 0, min: 0, max: 2 } },

  create({ parameters: { epsilon } }, network) {
    const rates = new PairTable((from, to) => ({ from, to, rate: 0 }))
    let raterCount = 0

    return {
      record({ from, to, value }) {
        rates.at(from, to).rate = Math.sign(value)
        raterCount = Math.max(raterCount, from + 1)
        network?.send(1)
      },
      scores(i, peers) {
        const SR = new Float64Array(raterCount)
        let total = 0
        for (const mine of rates.by(i)) {
          for (const { from, rate } of rates.about(mine.to)) {
            // The paper asks for less than epsilon and sets epsilon to 0, which nothing would meet.
            if (from === i || Math.abs(rate - mine.rate) > epsilon) continue
            SR[from]++
            total++
          }
        }
        // The overlay is asked for the ratings of each of the observer's providers, and of each candidate.
        network?.send(2 * (rates.by(i).length + peers.length))

        // Equations 1 and 2. Whole numbers are added before dividing, so that equal scores tie exactly.
        return peers.map((x) => {
          let others = 0
          for (const { from, rate } of rates.about(x)) others += SR[from] * rate
          return (rates.get(i, x)?.rate ?? 0) + (total > 0 ? others / total : 0)
        })
      },
    }
  },
}
