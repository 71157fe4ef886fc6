import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import {
  dishonesty,
  eigenTrust,
  estimateSupporters,
  globalBadness,
  opinionNetwork,
  truncatedPageRank,
} from '../../src/models/link-metrics/metrics.ts'
import { Ledger } from '../../src/models/parts/ledger.ts'
import { transitionsOf } from '../../src/models/parts/walk.ts'
import { seededRandom } from '../../src/random.ts'
import { fakesUnder, near, start, TOY } from './harness.ts'

/** Peer 0 is pre-trusted, 1 and 2 are good, 3 is a spy and 4 a cheat. */
const S = [
  [0, 3, 1, 1, -2],
  [2, 0, 1, 1, -1],
  [1, 1, 0, 0, 0],
  [0, 0, 0, 0, 1],
  [0, 0, 0, 0, 0],
]
const SPIED = S.flatMap((row, from) => row.map((value, to) => [from, to, value])).filter(([, , value]) => value !== 0)

function ledgerOf(ratings) {
  const ledger = new Ledger()
  for (const [from, to, value = 1] of ratings) ledger.add({ from, to, value, time: 0 })
  return ledger
}

/** The peers that a model takes EigenTrust's value from. */
function failing(name, ratings, parameters = {}) {
  const peers = 1 + Math.max(...ratings.map(([from, to]) => Math.max(from, to)))
  const [gated, plain] = [
    [name, parameters],
    ['eigentrust', {}],
  ].map(([model, own]) => {
    const reputation = start(model, { peers, pretrusted: [0], parameters: own })
    for (const [from, to, value = 1] of ratings) reputation.rate(from, to, value)
    reputation.update(0)
    return reputation.scores(0, range(peers))
  })
  expect(gated.filter((value, peer) => value !== 0 && value !== plain[peer])).toEqual([])
  return range(peers).filter((peer) => gated[peer] < plain[peer])
}

it('computes trust, inverse trust, badness and dishonesty', () => {
  const ledger = ledgerOf(SPIED)
  const C = transitionsOf(ledger.columns(5))
  const trustOn = (matrix) => eigenTrust(matrix, Float64Array.of(1, 0, 0, 0, 0), { alpha: 0.15, epsilon: 1e-9 }).values
  const negT = globalBadness(ledger, trustOn(C)).values
  expect([...trustOn(C)]).toEqual(near([0.398059, 0.25478, 0.121811, 0.121811, 0.103539]))
  expect([...trustOn(opinionNetwork(ledger, 5, true))]).toEqual(near([0.403509, 0.298246, 0.298246, 0, 0]))
  expect([...negT]).toEqual(near([0, 0, 0, 0, 0.652839]))
  expect([...dishonesty(C, negT).values]).toEqual(near([0, 0, 0, 0.652839, 0]))
})

it('finds the spy and the cheat on the inverse graph, and only by the threshold once the cheat praises a good peer', () => {
  expect(failing('inverse-eigentrust', SPIED)).toEqual([3, 4])
  const smart = [...SPIED, [4, 2]]
  expect(failing('inverse-eigentrust', smart)).toEqual([])
  expect(failing('inverse-threshold', smart)).toEqual([3, 4])
})

it('finds the cheat by badness, and the spy only by dishonesty', () => {
  expect(failing('badness', SPIED)).toEqual([3, 4])
  expect(failing('badness', SPIED, { maxDishonesty: 1e9 })).toEqual([4])
})

it('shuns them, so that fakes fall to the mistakes of good peers', () => {
  expect(fakesUnder('D', 'badness', { spyAnswers: 0.05, goodError: 0.02 })).toBeLessThan(0.05)
})

it('truncates PageRank to the paths past T', () => {
  // With α = 0 only the first step past T is left: the uniform vector after one hop, and after two.
  const after = (T) => [...truncatedPageRank(transitionsOf(TOY), 0, T).values]
  expect(after(0)).toEqual(near([5 / 12, 5 / 12, 1 / 6]))
  expect(after(1)).toEqual(near([11 / 24, 8 / 24, 5 / 24]))
  expect(truncatedPageRank(transitionsOf(TOY), 0.85, 2).values.reduce((sum, value) => sum + value)).toBeCloseTo(1, 3)
})

const clique = (size) =>
  range(size)
    .flatMap((from) => range(size).map((to) => [from, to]))
    .filter(([a, b]) => a !== b)

it('drops a peer whose rank comes from a farm next to it', () => {
  const farmed = [...clique(30), [0, 30], [30, 0], ...range(30).map((index) => [31 + index, 30])]
  expect(failing('truncated-pagerank', farmed, { inverse: 0, levels: 0, threshold: 0.5 })).toEqual([])
  expect(failing('truncated-pagerank', farmed, { inverse: 0, levels: 2, threshold: 0.5 })).toEqual([30])
})

it.each([10, 1000])('estimates %i supporters within two links by their bits', (count) => {
  const links = [[1, 0], ...range(count - 1).map((index) => [index + 2, 1])]
  const graph = opinionNetwork(ledgerOf(links), count + 1, false)
  const [one, two] = [1, 2].map((d) => estimateSupporters(graph, d, seededRandom(1)).values)
  expect(one[0]).toBeLessThan(2)
  expect(Math.abs(two[0] / count - 1)).toBeLessThan(0.3)
  expect(two[2]).toBe(0)
})

it('drops a ring that few support, though trust reaches it through a spy', () => {
  const ring = [...clique(20), ...range(20).map((good) => [good, 20]), [20, 21], [21, 22], [22, 23], [23, 22]]
  expect(failing('supporters', ring, { inverse: 0 })).toEqual([22, 23])
  expect(failing('supporters', ring)).toEqual([20, 21, 22, 23])
})
