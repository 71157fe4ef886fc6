import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import {
  chanceOfFinding,
  decide,
  exploreTrustComplex,
  exploreTrustSimple,
} from '../../src/models/complaints/decision.ts'
import { errorOf } from '../../src/scenarios/complaints.ts'
import { near, smallNetwork, start } from './harness.ts'

it('singles out the agent that cheats two others and complains about both, as in section 4.1', () => {
  const model = start('complaints')
  for (const victim of [1, 2]) {
    model.rate(victim, 0, [-1, 1])
    model.rate(0, victim, -1)
  }
  expect(model.scores(3, [0, 1, 2, 3]).map((score) => 1 / score - 1)).toEqual([4, 1, 1, 0])
})

it('allows a product of 81 at averages of 10, and 16 when nobody has complained', () => {
  const decideAt = (average, cr, cf) => decide({ cr, cf }, { cr: average, cf: average })
  expect([decideAt(10, 9, 9), decideAt(10, 10, 9), decideAt(0, 4, 4), decideAt(0, 17, 0)]).toEqual([1, -1, 1, -1])
})

it('gives the chance of finding a witness', () => {
  expect([chanceOfFinding(2, 15), chanceOfFinding(5, 15)]).toEqual(near([0.883109, 0.997716]))
})

/** Witnesses that call an agent good (1) or bad (-1), by agent. */
const inquiryOf = (said) => ({
  getComplaints: (q) => Object.entries(said[q] ?? {}).map(([witness, cr]) => ({ witness: Number(witness), cr, cf: 0 })),
  decide: ({ cr }) => cr,
})
const WITNESSES = { 1: { 8: 1, 9: 1 }, 2: { 8: -1, 9: -1 }, 3: { 8: -1, 9: -1 } }

it.each([
  ['no witness', {}, 0, 0],
  ['a lone trusted witness', { 1: -1 }, -1, -1],
  ['a lone cheat', { 2: 1 }, 1, 0],
  ['a tie with a cheat', { 1: 1, 2: -1 }, 0, 1],
  ['two cheats against one', { 1: 1, 2: -1, 3: -1 }, -1, 1],
  ['a margin of two', { 2: -1, 3: -1 }, -1, -1],
])('with %s, the simple and the complex algorithm decide', (_, said, simple, complex) => {
  const inquiry = inquiryOf({ ...WITNESSES, 0: said })
  expect([exploreTrustSimple(inquiry, 0), exploreTrustComplex(inquiry, 0, 2)]).toEqual([simple, complex])
})

it('is undecided when the depth runs out', () => {
  expect(exploreTrustComplex(inquiryOf({ ...WITNESSES, 0: { 1: 1 } }), 0, 1)).toBe(0)
})

it('trusts fewer cheats with more replicas when a fifth of the witnesses cover for them', () => {
  const trustedWith = (replicas) => {
    const retrieve = (holder, _subject, stored, { best }) => (holder % 5 === 0 ? best : stored)
    const model = start('complaints', {
      network: smallNetwork(1000, { retrieve }),
      peers: 1000,
      parameters: { replicas },
    })
    for (const cheat of range(100)) model.rate(999, cheat, Array(100).fill(-1))
    return range(100).filter((cheat) => model.verdict(500 + cheat, cheat) === 'trusted').length
  }
  expect(trustedWith(7)).toBeLessThan(trustedWith(1) / 2)
})

// Section 6.2, by number of cheaters: cheaters judged rightly, undecided and wrongly, and then honest agents.
it.each([
  [
    0.0228,
    '24 0 0 376 0 0, 20 0 0 379 1 0, 39 1 0 357 2 1, 52 0 0 343 5 0, 100 0 0 289 6 5, 125 3 0 252 18 2, 110 2 0 272 10 6, 137 3 0 243 9 8',
  ],
  [
    0.0556,
    '4 0 0 396 0 0, 8 0 0 391 1 0, 35 1 0 361 3 0, 60 0 0 338 2 0, 109 2 5 284 0 0, 48 2 26 319 3 2, 93 5 18 283 1 0, 55 3 30 304 8 0',
  ],
])("measures the paper's detailed results as its own %d", (published, table) => {
  const verdicts = ['suspect', 'unknown', 'trusted', 'trusted', 'unknown', 'suspect']
  const rows = table
    .split(', ')
    .map((row) =>
      row
        .split(' ')
        .flatMap((count, column) => Array(Number(count)).fill({ isCheater: column < 3, verdict: verdicts[column] })),
    )
  expect(rows.map((row) => row.length)).toEqual(Array(8).fill(400))
  expect(errorOf(rows.flat())).toBeCloseTo(published, 4)
})
