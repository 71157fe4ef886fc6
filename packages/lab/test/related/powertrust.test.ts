import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { spread, transitionsOf } from '../../src/models/parts/walk.ts'
import { aggregate, elect, localityHash } from '../../src/models/powertrust/aggregation.ts'
import { seededRandom } from '../../src/random.ts'
import { feedbackGraph } from '../../src/scenarios/parts/feedback-graph.ts'
import { near, smallNetwork, start, TOY } from './harness.ts'

const R = transitionsOf(TOY)
const EXACT = { alpha: 0.15, epsilon: 1e-13 }

it("weighs feedback by its source's reputation, as in section 3.2", () => {
  const from = Int32Array.of(0, 0, 1, 1, 2, 2)
  const to = Int32Array.of(3, 4, 3, 4, 3, 4)
  const matrix = transitionsOf({ peerCount: 5, from, to, value: Float64Array.of(0.8, 0.2, 0.7, 0.3, 0.6, 0.4) })
  expect(spread(matrix, Float64Array.of(0.04, 0.0007, 0.000005, 0, 0), new Float64Array(5))[3]).toBeCloseTo(0.032493, 9)
})

it('reaches the same undamped values in half the steps by looking ahead', () => {
  const [plain, ahead] = [false, true].map((lookAhead) => aggregate(R, [], { ...EXACT, lookAhead }))
  for (const { values } of [plain, ahead]) expect([...values]).toEqual(near([8 / 19, 7 / 19, 4 / 19]))
  expect([plain.iterations, ahead.iterations]).toEqual([61, 30])
})

it('reaches other values by looking ahead once there is a power node', () => {
  const valuesWith = (lookAhead) => [...aggregate(R, [0], { ...EXACT, lookAhead }).values]
  expect(valuesWith(true)).toEqual(near([0.527218, 0.320417, 0.152366]))
  expect(valuesWith(false)).toEqual(near([0.47149, 0.328127, 0.200383]))
})

it("stays within Theorem 3's 57 iterations", () => {
  const graph = transitionsOf(feedbackGraph(1000, seededRandom(1)))
  expect(aggregate(graph, range(10), { alpha: 0.15, epsilon: 1e-4, lookAhead: false }).iterations).toBeLessThanOrEqual(
    57,
  )
})

it('elects exactly m, walking down the ring to the last of them', () => {
  expect(localityHash(0.2, 32)).toBe(6.4)
  expect(elect(Float64Array.of(0.1, 0.5, 0.15, 0.25), range(4), 2)).toEqual({ nodes: [1, 3], messages: 4 + 3 + 2 })
})

it('replaces a power node that leaves, where EigenTrust stays with its pre-trusted peer', () => {
  const leaderAfter = (name) => {
    let gone
    const network = smallNetwork(6, { isOnline: (peer) => peer !== gone })
    const model = start(name, { network, peers: 6, pretrusted: [0], parameters: { alpha: 0.6 } })
    for (const from of range(6))
      for (const to of range(6)) model.rate(from, to, to < 2 ? [1, 1, 1, to ? -1 : 1] : [1, 1, -1])
    const leader = () => range(6).sort((a, b) => model.score(0, b) - model.score(0, a))[0]
    model.update(0)
    expect(leader()).toBe(0)
    gone = 0
    model.update(0)
    return leader()
  }
  expect([leaderAfter('powertrust'), leaderAfter('eigentrust')]).toEqual([1, 0])
})
