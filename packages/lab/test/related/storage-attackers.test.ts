import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { probe } from '../probe.ts'

const SCALE = { worst: 10, best: 20 }

function under(threat, settings = {}) {
  const seen = probe(threat, { goodError: 0, ...settings })
  const peers = range(seen.population.peers.length)
  return { ...seen, attackers: peers.filter(seen.isAttacker), good: peers.filter((peer) => !seen.isAttacker(peer)) }
}

it('tamperers return the best for each other and the worst for others, and good peers what they were given', () => {
  const { network, attackers, good } = under('tampering')
  const said = [attackers[0], good[0]].flatMap((holder) =>
    [attackers[1], good[1]].map((subject) => network.retrieve(holder, subject, 15, SCALE)),
  )
  expect(said).toEqual([20, 10, 15, 15])
})

it('withholders leave exactly the ratings of their fakes without a receipt', () => {
  const { ratings } = under('withholding')
  expect(new Set(ratings.map(({ value, acknowledged }) => `${value} ${acknowledged}`))).toEqual(
    new Set(['1 true', '-1 false']),
  )
})

it('retaliators answer each complaint of a good peer with one, and lie as often as they cheat', () => {
  const { ratings, isAttacker, network, attackers } = under('retaliation', { cheatRate: 0.25 })
  const complaints = ratings.filter(({ from, to, value }) => value < 0 && isAttacker(from) !== isAttacker(to))
  const pairsFrom = (attacker) =>
    complaints
      .filter(({ from }) => isAttacker(from) === attacker)
      .map(({ from, to }) => (attacker ? [to, from] : [from, to]))
  expect(pairsFrom(false).length).toBeGreaterThan(50)
  expect(pairsFrom(true)).toEqual(pairsFrom(false))
  const lies = range(2000).filter(() => network.retrieve(attackers[0], 0, 15, SCALE) !== 15)
  expect(lies.length / 2000).toBeCloseTo(0.25, 1)
})

it('liars cheat and lie at rates of their own', () => {
  const { ratings, isAttacker, measured } = under('liars', { cheatRate: 0, lieChance: 0.3, cycles: 8 })
  const theirs = ratings.filter(({ from }) => isAttacker(from))
  expect(measured.fakes).toBe(0)
  expect(theirs.filter(({ value }) => value < 0).length / theirs.length).toBeCloseTo(0.3, 1)
})

it('cliques praise and vote for their own group alone', () => {
  const { ratings, network, attackers, good } = under('cliques', { attackers: 6, groupSize: 3 })
  const praised = ratings.filter(({ from, value }) => from === attackers[0] && value > 0).map(({ to }) => to)
  expect(new Set(praised)).toEqual(new Set(attackers.slice(1, 3)))
  expect([attackers[1], attackers[3], good[0]].map((subject) => network.testimony(attackers[0], subject, 0.5))).toEqual(
    [1, 0, 0],
  )
})
