import { expect, test } from 'vitest'
import { Context } from '../src/context.ts'
import { Pace } from '../src/manager/pace.ts'

const roster = { members: ['a'], tolerance: 0 }

/** When the next round is due, counted from the end of one that took `roundMs`. */
function restAfter(roundMs, input) {
  const context = new Context({ identity: { peer: 'a' } })
  const pace = new Pace(context)
  pace.noteRound()
  context.nowMs = roundMs
  pace.noteTime()
  pace[input]()
  while (!pace.isRoundDue(0, roster)) context.nowMs++
  return context.nowMs - roundMs
}

test('a long round leaves as long again for reading and answering', () => {
  expect(restAfter(700, 'noteInput')).toBe(700)
  expect(restAfter(0, 'noteInput')).toBeLessThan(10)
})

test('new opinions get a longer rest, but count before an audit could miss them', () => {
  expect(restAfter(700, 'noteOpinion')).toBe(2800)
  expect(restAfter(60_000, 'noteOpinion')).toBe(5000)
})
