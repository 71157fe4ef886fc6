import { describe, expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { addOutcome, orderedWeightedAverage, roundVote } from '../../src/models/fuzzy-p2prep/reputation.ts'
import { thresholdRange, Verifier } from '../../src/models/fuzzy-p2prep/verification.ts'
import { seededRandom } from '../../src/random.ts'
import { fakesUnder, smallNetwork, start } from './harness.ts'

function localReputations(outcomes) {
  const local = { r: undefined, beta: 0 }
  return outcomes.map((t) => {
    addOutcome(local, t, 0.5)
    return local.r
  })
}

describe('reputation', () => {
  it('follows the outcomes', () => {
    expect(localReputations([1, 1, 1, 0, 1])).toEqual([1, 1, 1, 3 / 16, 473 / 512])
    expect(localReputations([...range(30).fill(0), 1]).at(-1)).toBeCloseTo(0.75)
  })

  it('weighs low votes more, and its own most', () => {
    expect(orderedWeightedAverage([0.5, 1, 0, 1])).toBeCloseTo(3 / 7, 10)
    expect(orderedWeightedAverage([1, 1, 0.5, 0], 0.8)).toBeCloseTo(31 / 55, 10)
    expect(orderedWeightedAverage([1, 1, 1, 1])).toBe(1)
  })

  it('would fall when a vote rises a little, but for rounding', () => {
    expect(orderedWeightedAverage([1, 1, 0, 0])).toBeCloseTo(0.333, 3)
    expect(orderedWeightedAverage([1, 1, 0.01, 0])).toBeCloseTo(0.289, 3)
    expect(orderedWeightedAverage([1, 1, 0.01, 0].map(roundVote))).toBeCloseTo(0.333, 3)
  })

  it('refuses a source that the plain mean of 3 votes to 2 would accept', () => {
    const model = start('fuzzy-p2prep', { network: smallNetwork(10) })
    for (const voter of [2, 3, 4, 5, 6]) model.rate(voter, 1, voter < 5 ? 1 : -1)
    expect(model.tries(0, [1, 9])).toEqual([9])
  })

  it('hears every rater of a file, and the observer last', () => {
    const model = start('fuzzy-p2prep')
    model.rate(2, 1, 10)
    model.rate(3, 1, -3)
    expect([0, 2, 3].map((observer) => model.score(observer, 1))).toEqual([1 / 3, 2 / 3, 1 / 3])
  })
})

describe('vote verification', () => {
  const votes = (count, value = 1) => range(count).map((voter) => ({ voter, value }))

  it('has the thresholds of the paper', () => {
    expect(1 - thresholdRange(1000).max).toBeCloseTo(0.0209, 4)
    expect(thresholdRange(100).max).toBeCloseTo(0.9534, 4)
    expect(thresholdRange(10)).toEqual({ min: expect.closeTo(0.6068, 4), max: expect.closeTo(0.8454, 4) })
  })

  it('takes 20 more votes from the side of a forgery found at a threshold of 0.95', () => {
    const verifier = new Verifier()
    verifier.threshold = 0.95
    const draws = [0.99]
    const standing = verifier.verify(
      [...votes(60), ...votes(40, 0)],
      () => false,
      () => draws.pop() ?? 0,
    )
    expect([1, 0].map((side) => standing.filter(({ value }) => value === side).length)).toEqual([39, 40])
    expect(verifier.threshold).toBeCloseTo(0.85)
  })

  it('checks less while checks pass, and more after forgeries', () => {
    const [verifier, random] = [new Verifier(), seededRandom(1)]
    const thresholdAfter = (confirmed) => {
      for (const _ of range(20)) verifier.verify(votes(100), () => confirmed, random)
      return verifier.threshold
    }
    expect(thresholdAfter(true)).toBe(thresholdRange(100).max)
    expect(thresholdAfter(false)).toBe(thresholdRange(100).min)
  })

  it('cuts the fakes that forged voters bring about', () => {
    const settings = { attackers: 3, sybils: 30 }
    const unchecked = fakesUnder('forgery', 'fuzzy-p2prep', { ...settings, 'fuzzy-p2prep.verification': 0 })
    expect(fakesUnder('forgery', 'fuzzy-p2prep', settings)).toBeLessThan(unchecked * 0.75)
  })
})
