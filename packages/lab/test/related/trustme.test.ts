import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { fakesUnder, smallNetwork, start } from './harness.ts'

it('sums the ratings that come with a proof of interaction', () => {
  const scoreWith = (proofs) => {
    const model = start('trustme', { network: smallNetwork(100), parameters: { proofs } })
    model.rate(1, 0, [1, 1, -1, 1])
    model.rate(2, 0, [-1, -1, -1], { acknowledged: false })
    return model.score(3, 0)
  }
  expect([scoreWith(1), scoreWith(0)]).toEqual([2, -1])
})

it('is blinded by cheats that withhold those proofs', () => {
  const bait = {
    name: 'bait',
    plan: ({ attackers, random }) =>
      attackers.map((peer) => [peer, { answers: 0.2, serves: () => random() < 0.1, withholdsReceipts: true }]),
  }
  const fakesWith = (threat, proofs) => fakesUnder(threat, 'trustme', { 'trustme.proofs': proofs })
  expect(fakesWith(bait, 1)).toBeGreaterThan(2 * fakesWith(bait, 0))
  expect(fakesWith('withholding', 1)).toBeGreaterThan(2 * fakesWith('B', 1))
})

it('outvotes one lying holder of three, but not two', () => {
  const scoreWith = (liars) => {
    let asked = 0
    const retrieve = (_holder, _subject, stored, { worst }) => (asked++ < liars ? worst : stored)
    const model = start('trustme', { network: smallNetwork(100, { retrieve }) })
    model.rate(1, 0, [1, 1])
    return model.score(3, 0)
  }
  expect([scoreWith(1), scoreWith(2)]).toEqual([2, -2])
})

it('hides the holders: never the peer itself, not given by its name, and reached only by floods', () => {
  const holdersOf = (order) => {
    const holders = range(10).map(() => [])
    let floods = 0
    const network = smallNetwork(10, {
      poll: () => [floods++],
      retrieve: (holder, subject, stored) => holders[subject].push(holder) && stored,
    })
    const model = start('trustme', { network, peers: 10 })
    for (const peer of order) model.rate((peer + 1) % 10, peer, 1)
    model.scores(0, order)
    expect(floods).toBe(11)
    return holders
  }
  const holders = holdersOf(range(10))
  expect(holders.filter((own, peer) => own.includes(peer) || new Set(own).size !== 3)).toEqual([])
  expect(holdersOf(range(10).reverse())).not.toEqual(holders)
})
