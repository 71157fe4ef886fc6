import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { BitVector, weightedMean } from '../../src/models/bit-vectors/vector.ts'
import { fakesUnder, smallNetwork, start } from './harness.ts'

function vectorOf(newestFirst, ℓ = 8) {
  const vector = new BitVector(ℓ)
  for (const bit of [...newestFirst].reverse()) vector.push(bit === '1')
  return vector
}

it.each([
  ['1', 0.5, 0],
  ['0', 0, 0.5],
  ['1101', 0.8125, 0.125],
  ['11101', 0.90625, 0.0625],
  ['01111111', 0.49609375, 0.5],
])('reads %s as trust %d and distrust %d', (bits, trust, distrust) => {
  expect(vectorOf(bits)).toMatchObject({ trust, distrust })
  expect(trust + distrust).toBe(1 - 2 ** -bits.length)
})

it.each([8, 32])('forgets a bad deed after %i good ones', (ℓ) => {
  expect(vectorOf(`${'1'.repeat(ℓ - 1)}0`, ℓ).distrust).toBe(2 ** -ℓ)
  expect(vectorOf(`${'1'.repeat(ℓ)}0`, ℓ)).toMatchObject({ trust: 1 - 2 ** -ℓ, distrust: 0 })
})

it('divides queried trust by the number of replies', () => {
  const replies = [
    { c: 0.75, trust: 0.875, distrust: 0 },
    { c: 0.5, trust: 0.5, distrust: 0 },
  ]
  expect(weightedMean(replies, ({ c }) => c).trust).toBe(0.453125)
})

it('believes the peer that judged well, and not the one that served well', () => {
  const model = start('bit-vectors')
  const [spy, honest] = [1, 2]
  model.rate(0, spy, [1, 1, 1])
  for (const cheat of [3, 4]) {
    model.rate(spy, cheat, 1)
    model.rate(honest, cheat, -1)
  }
  expect(model.score(0, 4)).toBe(0)
  model.rate(0, 3, -1)
  expect([model.score(0, 4), model.verdict(0, 4), model.verdict(0, spy)]).toEqual([-0.125, 'suspect', 'trusted'])
})

it('chooses a version by its best offerers, and then any peer that offers it', () => {
  const model = start('bit-vectors', { network: smallNetwork(20) })
  model.rate(0, 1, 1)
  const firstChoices = range(50).map(() => model.tries(0, range(15).slice(1), (peer) => Number(peer < 4))[0])
  expect(new Set(firstChoices)).toEqual(new Set([1, 2, 3]))
})

it('prefers no record to a good one with a blemish', () => {
  const model = start('bit-vectors', { network: smallNetwork(3) })
  model.rate(0, 1, [-1, 1, 1, 1])
  expect(model.tries(0, [1, 2], (peer) => peer)).toEqual([2, 1])
})

it.each([
  [1, [0, 0.5]],
  [-1, [-0.5, -0.5]],
])('after a rating of %i, credits only the uploader but blames all who backed the version', (value, scores) => {
  const model = start('bit-vectors', { network: smallNetwork(3) })
  const [source] = model.tries(0, [1, 2])
  model.rate(0, source, value)
  expect(model.scores(0, [1, 2]).sort()).toEqual(scores)
  expect(model.tries(0, [1, 2])).toHaveLength(value > 0 ? 1 : 0)
})

it('withstands a swarm of names, which all offer one version', () => {
  expect(fakesUnder('sybil', 'bit-vectors', { sybils: 50 })).toBeLessThan(
    fakesUnder('sybil', 'bit-vectors', { sybils: 50, policy: 'highest', cycles: 2 }) / 4,
  )
})
