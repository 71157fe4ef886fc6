import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { Credibility } from '../../src/models/cerep/credibility.ts'
import { directTrust } from '../../src/models/cerep/direct-trust.ts'
import { followReferrals } from '../../src/models/cerep/referrals.ts'
import { DAY_SECONDS } from '../../src/models/model.ts'
import { seededRandom } from '../../src/random.ts'
import { distort } from '../../src/threats/false-witnesses.ts'
import { near, smallNetwork, start } from './harness.ts'

function credibilityAfter(reports, prior = 0) {
  const credibility = new Credibility({ c0: 0.5, prior, fade: (age) => 0.9 ** age })
  reports.forEach(([D, CF = 1], time) => {
    credibility.grade([{ witness: 1, D, CF }], 1, time)
  })
  return credibility.of(1)
}

it('gives direct trust, consistency and confidence', () => {
  const { D, CID, CF } = directTrust(
    [1, 1, 0].map((v, index) => ({ v, weight: 0.9 ** (2 - index) })),
    5,
  )
  expect([D, CID, CF]).toEqual(near([0.630996, 0.76716, 0.460296]))
  expect(
    directTrust(
      [0, 1].map((v) => ({ v, weight: 1 })),
      5,
    ).CID,
  ).toBe(0.75)

  const model = start('cerep', { parameters: { m: 3 } })
  for (const day of range(3)) model.rate(0, 1, day < 2 ? 1 : -1, { day })
  expect(model.score(0, 1)).toBeCloseTo(0.630996, 6)
  model.update(103 * DAY_SECONDS)
  expect(model.score(0, 1)).toBe(0.5)
})

it("gives deflaters the paper's credibility, which its printed equation 9 would not", () => {
  const factors = [0.2, 0.3, 0.5]
  const deflated = factors.map((exaggeration) => distort(1, { distortion: 'deflate', exaggeration }))
  expect(deflated.map((D) => credibilityAfter([[D]]))).toEqual(near([0.8, 0.7, 0.5]))
  expect(factors.map((rho) => credibilityAfter([[1 - rho / (1 - rho)]]))).toEqual(near([0.75, 0.571429, 0]))
  expect(['invert', 'inflate'].map((distortion) => distort(0.2, { distortion, exaggeration: 0.1 }))).toEqual(
    near([0.8, 0.28]),
  )
})

it('follows a witness that changes its ways, in both directions', () => {
  const [honest, lying] = [range(20).map(() => [1]), range(20).map(() => [0])]
  expect(credibilityAfter([...honest, ...lying])).toBeLessThan(0.15)
  expect(credibilityAfter([...lying, ...honest])).toBeGreaterThan(0.85)
})

it('punishes a hesitant mistake less, and a first one only with a prior', () => {
  expect(credibilityAfter([[1], [0, 0.2]])).toBeGreaterThan(credibilityAfter([[1], [0, 1]]) + 0.3)
  expect(credibilityAfter([[0, 0.2]])).toBe(0)
  expect(credibilityAfter([[0, 0.2]], 1)).toBeCloseTo(0.5 / 1.2)
})

it('believes one experienced witness over two with a single download, by confidence', () => {
  const score = (confidence) => {
    const model = start('cerep', { parameters: { confidence } })
    model.rate(2, 1, range(5).fill(1))
    for (const witness of [3, 4]) model.rate(witness, 1, -1)
    return model.score(0, 1)
  }
  expect([score(1), score(0)]).toEqual(near([1 / 1.4, 1 / 3]))
})

it('turns from a lying majority after one download on its word', () => {
  const testimony = (witness, _subject, recorded) => (witness > 4 && recorded !== undefined ? 1 - recorded : recorded)
  const model = start('cerep', { network: smallNetwork(10, { testimony }) })
  for (const witness of [4, 5, 6, 7, 8]) for (const cheat of [1, 2]) model.rate(witness, cheat, range(5).fill(-1))
  expect(model.score(0, 1)).toBe(0.8)
  model.rate(0, 1, -1)
  expect(model.score(0, 2)).toBe(0)
})

it('follows two referrals a peer for four steps, and asks again only the next day', () => {
  const tree = smallNetwork(0, { neighbours: (peer) => range(4).map((child) => 4 * peer + child + 1) })
  expect(followReferrals(0, { timeToLive: 4, branching: 2 }, tree, seededRandom(1))).toHaveLength(4 * 31)
  const network = smallNetwork(10)
  const model = start('cerep', { network })
  model.score(0, 1)
  model.score(0, 1)
  expect(network.sent).toBe(18)
  model.update(DAY_SECONDS)
  model.score(0, 1)
  expect(network.sent).toBe(36)
})

it.each([
  [0.1, 200],
  [0.2, 100],
])('asks, where a share of %f have a report, %i peers for every 20', (p, asked) => {
  const random = seededRandom(1)
  const network = smallNetwork(10_000, { testimony: () => (random() < p ? 1 : undefined) })
  const model = start('cerep', { network, parameters: { timeToLive: 0, branching: 0 } })
  network.neighbours = (peer) => (peer === 0 ? range(10_000) : [])
  model.score(0, 1)
  model.rate(0, 1, 1)
  const perTwenty = (20 * network.sent) / 2 / model.credibilityFor(0).witnesses().length
  expect(perTwenty / asked).toBeCloseTo(1, 0.8)
})
