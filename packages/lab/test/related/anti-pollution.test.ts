import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { addDownload, interactionTrust } from '../../src/models/anti-pollution/experience.ts'
import { averageByReputation, ObjectVotes } from '../../src/models/anti-pollution/object-votes.ts'
import { near, smallNetwork, start } from './harness.ts'

const hybrid = (parameters = {}) =>
  start('anti-pollution', {
    network: smallNetwork(10),
    parameters: { minThreshold: 0.3, maxThreshold: 0.3, ...parameters },
  })

it('moves I with each download', () => {
  const experience = { logGain: 0, polluted: 0 }
  const trust = [1, 1, -1, 1, -1].map((s) => {
    addDownload(experience, s, { alpha: 0.25, beta: 0.5 })
    return interactionTrust(experience, 0.4)
  })
  expect(trust).toEqual(near([0.659489, 1.087313, 0.4, 0.659489, 0.012079]))
})

it("weighs an object's votes by reputation, from the threshold up", () => {
  const votes = [1, 1, -1].map((value, index) => ({ value, reputation: [0.8, 0.5, 0.6][index] }))
  expect(averageByReputation(votes, 0.3)).toBeCloseTo(0.368421, 6)
  expect([0.7, 0.9].map((threshold) => averageByReputation(votes, threshold))).toEqual([1, 0])
})

it('measures how alike two peers vote, also when one changes its mind', () => {
  const votes = new ObjectVotes()
  expect(votes.similarity(0, 1)).toBe(0.5)
  for (const version of range(4)) {
    votes.cast(0, version, 1)
    votes.cast(1, version, version === 0 ? -1 : 1)
  }
  expect(votes.similarity(1, 0)).toBe(0.75)
  votes.cast(1, 0, 1)
  expect(votes.similarity(0, 1)).toBe(1)
})

it('isolates a source at its third fake, though it served 20 good files', () => {
  const model = hybrid()
  model.rate(0, 1, [...range(20).fill(1), -1, -1])
  expect(model.tries(0, [1])).toEqual([1])
  model.rate(0, 1, -1)
  expect(model.tries(0, [1])).toEqual([])
  expect(model.verdict(0, 1)).toBe('suspect')
  expect(model.tries(1, [0])).toEqual([])
})

it('takes the most copied version, unless the votes are against it', () => {
  const model = hybrid()
  const versionOf = (peer) => (peer === 1 ? 100 : 101)
  expect(model.tries(0, [1, 2, 3], versionOf)).toEqual([2, 3, 1])
  model.rate(5, 9, -1, { version: 101 })
  expect(model.tries(0, [1, 2, 3], versionOf)).toEqual([1])
  // The only vote is now an isolated peer's.
  model.rate(0, 5, [-1, -1])
  expect(model.tries(0, [1, 2, 3], versionOf)).toEqual([2, 3, 1])
})

it("shuns a stranger on a past source's word", () => {
  const tries = (epsilon) => {
    const model = hybrid({ epsilon })
    model.rate(0, 1, 1)
    model.rate(1, 2, [-1, -1])
    return model.tries(0, [2])
  }
  expect([tries(0), tries(0.6)]).toEqual([[2], []])
})
