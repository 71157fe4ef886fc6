import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { Spread } from '../../src/models/gini.ts'
import { rankingError } from '../../src/scenarios/gini.ts'
import { fakesUnder, start } from './harness.ts'

function reliabilityOf(partners) {
  const spread = new Spread()
  for (const partner of partners) spread.add(partner)
  return spread.reliability
}
const Q = (counts) => reliabilityOf(counts.flatMap((count, partner) => range(count).fill(partner)))

it.each([
  ['20 partners with 5 each', range(20).fill(5), 1],
  ['two partners with 82 of 100', [41, 41, ...range(18).fill(1)], 0.28],
  ['a colluder and one outsider', [50, 1], 0.519608],
  ['five slaves and one outsider', [10, 10, 10, 10, 10, 1], 0.852941],
  ['a single partner', [50], 0],
  ['fifty Sybils used once', range(50).fill(1), 1],
  ['the most uneven 42 sales to 23 buyers', [20, ...range(22).fill(1)], 0.567288],
])('gives the reliability of %s', (_, counts, expected) => {
  expect(Q(counts)).toBeCloseTo(expected, 5)
})

it('keeps the Gini coefficient of the sorted counts, in whatever order transactions come', () => {
  const property = fc.property(fc.array(fc.nat(8), { maxLength: 80 }), (rest) => {
    const partners = [0, 1, ...rest]
    const x = [...new Set(partners)]
      .map((each) => partners.filter((other) => other === each).length)
      .sort((a, b) => a - b)
    const n = x.length
    const G = (2 * x.reduce((sum, count, index) => sum + (index + 1) * count, 0)) / (n * partners.length) - (n + 1) / n
    expect(reliabilityOf(partners)).toBeCloseTo(1 - G, 10)
  })
  fc.assert(property, { seed: 1 })
})

it('counts two places in ten as an error of 0.2 for each of the two peers that swapped', () => {
  const truth = range(10)
  expect(rankingError([0, 1, 2, 3, 4, 5, 6, 9, 8, 7], truth)).toBeCloseTo((2 * 0.2) / 10)
})

it('puts a colluder behind an honest peer that its mean rating beats', () => {
  const scores = (alpha) => {
    const model = start('gini', { parameters: { alpha } })
    model.rate(2, 0, range(50).fill(1))
    model.rate(3, 0, -1)
    for (const customer of range(10)) model.rate(10 + customer, 1, customer < 8 ? 1 : -1)
    for (const customer of range(10)) model.rate(10 + customer, 4, -1)
    return model.scores(9, [0, 1, 4])
  }
  expect(scores(0)).toEqual([50 / 51, 0.8, 0])
  expect(scores(0.5)).toEqual([expect.closeTo(0.75), 0.9, 0.5])
})

it.each(['pairs', 'slaves', 'mesh'])('cuts the fakes under %s', (threat) => {
  const settings = { collusionRate: 200, maxAttempts: 1 }
  expect(fakesUnder(threat, 'gini', settings)).toBeLessThan(
    fakesUnder(threat, 'gini', { ...settings, 'gini.alpha': 0 }),
  )
})
