import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { startingRatings } from '../../src/scenarios/threshold-detector.ts'
import { runOf } from '../probe.ts'
import { near, start } from './harness.ts'

it.each([
  ['difference', [20, 20]],
  ['inauthentic-detector', [1 / 3, 1]],
])('%s scores the peers of Table 1', (name, scores) => {
  const model = start(name)
  model.rate(0, 1, 1, { size: 40 })
  model.rate(0, 1, -1, { size: 20 })
  model.rate(0, 2, 1, { size: 20 })
  expect(model.scores(0, [1, 2, 3])).toEqual([...scores, 0])
})

it.each(['difference', 'inauthentic-detector', 'malicious-detector'])('%s is not bought with small files', (name) => {
  const verdictWith = (bySize) => {
    const model = start(name, { parameters: { bySize } })
    model.rate(1, 0, -1, { size: 100 })
    model.rate(2, 3, [1, 1, 1])
    model.rate(2, 0, [1, 1, 1, 1, 1], { size: 1 })
    return model.verdict(1, 0)
  }
  expect([verdictWith(1), verdictWith(0)]).toEqual(['suspect', 'trusted'])
})

it('discounts a rater by its suspicious transactions', () => {
  const [a, b, x, y] = range(4)
  const after = (parameters) => {
    const model = start('malicious-detector', { parameters })
    return [
      [a, x, 1, 100],
      [b, x, -1, 50],
      [b, y, 1, 20],
      [b, x, -1, 60],
    ].map(([from, to, value, size]) => {
      model.rate(from, to, value, { size })
      return [model.CB(from), model.score(from, to)]
    })
  }
  expect(after({})).toEqual(
    [
      [1, 1],
      [0, 2 / 3],
      [1 / 2, 1 / 2],
      [1 / 3, 8 / 21],
    ].map(near),
  )
  expect(after({ judgeFirst: 0 })[1]).toEqual(near([0, 1 / 3]))
})

it('withstands a liar that serves well, which weighing by reputation does not', () => {
  const verdictOf = (name, parameters = {}) => {
    const model = start(name, { parameters })
    model.rate(0, 1, 1)
    model.rate(0, 2, [1, 1])
    model.rate(1, 2, [-1, -1, -1])
    return model.verdict(0, 2)
  }
  expect(verdictOf('inauthentic-detector')).toBe('suspect')
  expect(verdictOf('inauthentic-detector', { byRater: 1 })).toBe('suspect')
  expect(verdictOf('malicious-detector')).toBe('trusted')
})

it('halves the word of a newcomer when it weighs by reputation', () => {
  const model = start('inauthentic-detector', { parameters: { byRater: 1 } })
  model.rate(0, 1, 1)
  expect(model.score(0, 1)).toBe(0.5)
})

function withStartingCounters(threshold) {
  const model = start('threshold-detector', { parameters: { threshold } })
  for (const rating of range(20).flatMap((peer) => startingRatings(peer, peer))) model.record(rating)
  return model
}

it("gives the threshold detector's Figure 7 from its Figure 6", () => {
  expect(withStartingCounters(0).scores(0, range(20))).toEqual(
    near([
      0.875, 0.5, 0.52, 0.818182, 0.515152, 0.5, 0.904762, 0.533333, 0.888889, 0.517241, 0.5, 0.833333, 0.846154, 0.5,
      0.75, 0.538462, 0.823529, 0.5, 0.5, 0.941176,
    ]),
  )
})

it.each([
  [0.75, 9],
  [0.8, 8],
])('admits at a threshold of %d only %i of those peers', (threshold, count) => {
  const model = withStartingCounters(threshold)
  expect(range(20).filter((peer) => model.admits(0, peer))).toHaveLength(count)
})

it('spreads the load over all who reach the threshold, and not just the best', () => {
  const settings = { malicious: 0, goodError: 0, minUptime: 1, filesPerPeer: 100 }
  const [threshold, best] = ['threshold-detector', 'inauthentic-detector'].map(
    (model) => runOf('A', model, settings).uploads.filter((count) => count > 0).length,
  )
  expect(threshold).toBeGreaterThan(1.5 * best)
})
