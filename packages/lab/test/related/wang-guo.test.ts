import { expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { DAY_SECONDS } from '../../src/models/model.ts'
import { penalty, recommenderWeight } from '../../src/models/wang-guo.ts'
import { fakesUnder, near, start } from './harness.ts'

function trustAfter(values, parameters = {}, dayOf = () => 0) {
  const model = start('wang-guo', { parameters: { blacklist: 0, unitDays: 1, ...parameters } })
  values.forEach((value, index) => {
    model.rate(0, 1, value, { day: dayOf(index) })
  })
  return model.score(0, 1)
}

it('gives D, W and T for four perfect transactions, and D after a failure', () => {
  const perfect = [1, 1, 1, 1]
  const values = [trustAfter(perfect, { alpha: 1 }), recommenderWeight(4), trustAfter(perfect)]
  expect(values).toEqual(near([0.894427, 0.778801, 0.815289]))
  expect(trustAfter([...perfect, -1], { alpha: 1 })).toBeCloseTo(0.362417, 6)
})

it('penalises each failure more than the last', () => {
  expect([0, 1, 2, 3].map(penalty)).toEqual(near([0, 0.367879, 1.213061, 2.149594]))
  // Nine in ten were good, and still nothing is left.
  expect(trustAfter([...range(18).fill(1), -1, -1], { alpha: 1 })).toBe(0)
})

it('distrusts a flawless peer from its second trade as printed, and trusts it more as repaired', () => {
  const daily = (asPrinted) =>
    [1, 2, 3, 10].map((count) => trustAfter(range(count).fill(1), { asPrinted }, (day) => day))
  expect(daily(1)).toEqual([0.528, 0.443, 0.35, 0.123].map((value) => expect.closeTo(value, 3)))
  expect(daily(0)).toEqual(daily(0).toSorted())
})

it('prefers the source that got better, by decay alone', () => {
  const [improved, declined] = [
    [-0.8, 1],
    [1, -0.8],
  ]
  const lead = (lambda) =>
    trustAfter(improved, { lambda }, (day) => day) - trustAfter(declined, { lambda }, (day) => day)
  expect(lead(0)).toBeCloseTo(0)
  expect(lead(1)).toBeGreaterThan(0.2)
})

it('forgets what has left the window', () => {
  const model = start('wang-guo', { parameters: { blacklist: 0, windowDays: 10 } })
  model.rate(0, 1, -1)
  model.rate(0, 1, 1, { day: 11 })
  model.update(11 * DAY_SECONDS)
  expect(model.score(0, 1)).toBeCloseTo(trustAfter([1]), 10)
  model.update(22 * DAY_SECONDS)
  expect(model.score(0, 1)).toBe(0.5)
})

it('never returns to a cheat, however well others speak of it', () => {
  const tries = (blacklist) => {
    const model = start('wang-guo', { parameters: { blacklist } })
    for (const customer of [0, 2, 3]) model.rate(customer, 1, range(20).fill(1))
    model.rate(0, 1, -1)
    return [model.tries(0, [1]), model.tries(2, [1])]
  }
  expect(tries(0)).toEqual([[1], [1]])
  expect(tries(1)).toEqual([[], [1]])
})

it('blacklists the address, so that a new name does not help', () => {
  const settings = { attackers: 5 }
  expect(fakesUnder('E', 'wang-guo', settings)).toBeLessThan(
    fakesUnder('E', 'wang-guo', { ...settings, 'wang-guo.blacklist': 0 }) / 3,
  )
})
