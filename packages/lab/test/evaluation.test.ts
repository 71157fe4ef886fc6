import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { measureAccuracy } from '../src/evaluation/auc.ts'
import { BASELINES, evaluate } from '../src/evaluation/index.ts'
import { range } from '../src/lists.ts'
import { seededRandom } from '../src/random.ts'

describe('AUC', () => {
  it('is the share of pairs of a good and a bad trade that are in the right order', () => {
    const scores = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1 })
    fc.assert(
      fc.property(scores, scores, (good, bad) => {
        const points = good.flatMap((g) => bad.map((b) => (Math.sign(g - b) + 1) / 2))
        const trades = [...good, ...bad].map((score, target) => ({ target, score, bad: target >= good.length }))
        expect(measureAccuracy(trades).auc).toBeCloseTo(points.reduce((a, b) => a + b) / points.length, 12)
      }),
      { seed: 1, numRuns: 30 },
    )
  })

  it('has the textbook interval, which repeats with the same targets do not narrow', () => {
    const random = seededRandom(3)
    const trades = range(400).map((target) => ({ target, score: random(), bad: target % 2 === 0 }))
    const { low, high } = measureAccuracy(trades)
    expect(high - low).toBeCloseTo(2 * 1.96 * Math.sqrt(401 / (12 * 200 * 200)), 1.5)
    expect(measureAccuracy([...trades, ...trades, ...trades])).toMatchObject({ low, high })
  })
})

describe('evaluate', () => {
  // Newest first. Peer 0 is always good and peer 1 always bad; peer 2 is first rated on day 80, and bad.
  const days = range(100).reverse()
  const targetOn = (day) => (day >= 80 && day % 5 === 0 ? 2 : day % 2)
  const ratings = {
    peerCount: 103,
    from: Int32Array.from(days, (day) => 3 + day),
    to: Int32Array.from(days, targetOn),
    value: Float64Array.from(days, (day) => (targetOn(day) === 0 ? 1 : -1)),
    time: Float64Array.from(days),
  }

  it('tests on later trades with peers that were rated before', () => {
    const { trained, split, rolling, results } = evaluate(BASELINES, ratings)
    expect([trained, split, rolling]).toEqual([80, { trades: 16, bad: 8 }, { trades: 19, bad: 11 }])
    expect(results.map(({ model, split }) => [model, split.auc])).toEqual([
      ['sum', 1],
      ['chance', 0.5],
    ])
  })

  it('shows a model no later trade, time or peer', () => {
    const seen = []
    const spy = {
      name: 'spy',
      create(context) {
        let count = 0
        return {
          record: () => count++,
          update: (now) => seen.push([count, now, context.peerCount()]),
          scores: () => [0],
        }
      },
    }
    evaluate([spy], ratings, { step: 0.1 })
    expect(seen).toEqual([
      [80, 79, 82],
      [80, 79, 82],
      [90, 89, 93],
    ])
  })

  it('says when there is nothing to foretell', () => {
    expect(() => evaluate(BASELINES, { ...ratings, value: ratings.value.map(Math.abs) })).toThrow(
      /no later trade is bad/,
    )
  })
})
