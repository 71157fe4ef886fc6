import { range } from '../lists.ts'
import { seededRandom } from '../random.ts'

/** A trade, and the score that a model had given its target beforehand. */
export interface Prediction {
  readonly target: number
  readonly score: number
  readonly bad: boolean
}

export interface Accuracy {
  /** The chance that a good trade had a higher score than a bad one, where a tie counts half. */
  readonly auc: number
  /** The ends of a 95% interval. */
  readonly low: number
  readonly high: number
}

const RESAMPLES = 400

/**
 * Needs a good and a bad trade. The interval is a bootstrap over targets, not trades: one cheat brings many bad
 * trades, and counting them as independent would make it far too narrow.
 */
export function measureAccuracy(predictions: readonly Prediction[]): Accuracy {
  const targets = [...new Set(predictions.map(({ target }) => target))]
  const places = new Map(targets.map((target, place) => [target, place]))
  const ascending = predictions
    .map(({ target, score, bad }) => ({ target: places.get(target) ?? 0, score, bad }))
    .sort((a, b) => a.score - b.score)

  const random = seededRandom(1)
  const resampled = range(RESAMPLES)
    .map(() => {
      const copies = new Int32Array(targets.length)
      for (let draw = 0; draw < targets.length; draw++) copies[Math.floor(random() * targets.length)]++
      return weightedAuc(ascending, copies)
    })
    .filter((auc) => !Number.isNaN(auc))
    .sort((a, b) => a - b)
  const quantile = (share: number): number => resampled[Math.round(share * (resampled.length - 1))]
  const auc = weightedAuc(ascending, new Int32Array(targets.length).fill(1))
  return { auc, low: quantile(0.025), high: quantile(0.975) }
}

/** NaN unless the copies hold both a good and a bad trade. */
function weightedAuc(ascending: readonly Prediction[], copies: Int32Array): number {
  let [good, bad, wins] = [0, 0, 0]
  let [tiedGood, tiedBad] = [0, 0]
  for (let index = 0; index < ascending.length; index++) {
    const trade = ascending[index]
    if (trade.bad) tiedBad += copies[trade.target]
    else tiedGood += copies[trade.target]
    if (trade.score === ascending[index + 1]?.score) continue
    wins += tiedGood * (bad + tiedBad / 2)
    good += tiedGood
    bad += tiedBad
    tiedGood = tiedBad = 0
  }
  return wins / (good * bad)
}
