import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { powers, trustFrom } from '../../src/models/aarep.ts'
import { near, start } from './harness.ts'

function localTrust(values) {
  const model = start('aarep')
  model.rate(0, 1, values)
  return model.score(0, 1)
}

it('lets ratings decay by their order', () => {
  expect([localTrust([1, 1, 1, -1]), localTrust([-1, 1, 1, 1])]).toEqual(near([0.661247, 0.826558]))
  const afterLongService = (k) => localTrust([...range(200).fill(1), ...range(k).fill(-1)])
  expect([1, 2, 5].map(afterLongService)).toEqual(near([0.8, 0.8 ** 2, 0.8 ** 5]))
})

it('leaves a dissimilar rater out of both sides of equation 11', () => {
  const raters = [
    [1, 10],
    [0.5, 2],
    [0, 20],
  ].map(([L, n], from) => ({ from, L, n }))
  const trust = (theta) => trustFrom(raters, (rater) => [0.9, 0.6, 0.2][rater], powers(0.8), theta)
  expect(trust(0.3)).toBeCloseTo(0.92231, 6)
  // The third rater adds nothing to the numerator, so keeping it gives the equation as printed.
  expect(trust(0)).toBeCloseTo(0.695142, 6)
})

it("bounds the weight of a rater that lies about one peer, as the paper's theorems say", () => {
  // The observer's own rating of peer 1 is 0 and weighs 1, so T / (1 - T) is the weight of rater 2.
  const weightOfLiar = (n, alpha) => {
    const model = start('aarep', { parameters: { alpha, theta: 0 } })
    for (const rater of [0, 2]) model.rate(rater, 3, range(5).fill(1))
    model.rate(0, 1, -1)
    model.rate(2, 1, range(n).fill(1))
    return model.score(0, 1) / (1 - model.score(0, 1))
  }
  const C = 10 ** 0.8
  expect(weightOfLiar(7, 0.8)).toBeCloseTo((C * 7 ** 0.8) / (8 ** 0.8 + C), 8)
  expect(weightOfLiar(50_000, 0.8)).toBeCloseTo(C, 1)
  expect(weightOfLiar(50_000, 0.4)).toBeLessThan(0.1)

  const honest = start('aarep')
  for (const rater of [0, 2, 4]) honest.rate(rater, 3, 1)
  honest.rate(2, 1, range(7).fill(1))
  honest.rate(4, 1, -1)
  expect(honest.score(0, 1) / (1 - honest.score(0, 1))).toBeCloseTo(7 ** 0.8, 8)
})

it('ignores a gang once the observer has a provider in common with it', () => {
  const model = start('aarep')
  for (const member of range(20)) {
    model.rate(10 + member, 1, 1)
    model.rate(10 + member, 3, -1)
  }
  model.rate(2, 1, -1)
  expect(model.score(0, 1)).toBeCloseTo(20 / 21)
  model.rate(0, 3, 1)
  expect(model.score(0, 1)).toBe(0)
})

it('ignores blame that comes without a certificate', () => {
  const scores = (certificates) => {
    const model = start('aarep', { parameters: { certificates } })
    model.rate(2, 1, 1)
    for (const slanderer of [3, 4, 5]) model.rate(slanderer, 1, -1, { acknowledged: false })
    return model.scores(0, [1, 9])
  }
  expect(scores(1)).toEqual([1, 0.5])
  expect(scores(0)).toEqual([0.25, 0.5])
})
