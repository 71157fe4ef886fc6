import { describe, expect, it } from 'vitest'
import { range } from '../../src/lists.ts'
import { findForged } from '../../src/models/p2prep/checks.ts'
import { credibilityFrom, outcomeOf, voteFrom } from '../../src/models/p2prep/votes.ts'
import { seededRandom } from '../../src/random.ts'
import { smallNetwork, start } from './harness.ts'

describe('votes', () => {
  it.each([
    [3, 1, 0, 1],
    [2, 2, 0, 1],
    [1, 0, 1, 1],
    [1, 2, 0, 0],
    [0, 0, undefined, undefined],
  ])('%i good and %i bad downloads vote %s conservatively and %s on balance', (plus, minus, strict, lenient) => {
    expect([true, false].map((rule) => voteFrom({ plus, minus }, rule))).toEqual([strict, lenient])
  })

  it('count by credibility', () => {
    const votes = [1, 1, 0].map((value, voter) => ({ voter, address: voter, value }))
    expect(outcomeOf(votes, (voter) => [0.75, 0.5, 0.25][voter])).toBeCloseTo(5 / 6)
    expect([credibilityFrom(), credibilityFrom({ agree: 2, disagree: 0 })]).toEqual([0.5, 0.75])
  })

  it('count once for each cluster', () => {
    const votes = range(12).map((voter) => ({ voter, address: Math.max(voter, 9), value: Number(voter < 10) }))
    expect(outcomeOf(votes, () => 1)).toBeCloseTo(1 / 3)
  })
})

describe('a poll', () => {
  const CHEAT = 1
  /** Peers 2 and 3 were cheated, and 10 and up vote for the cheat. */
  function polling(name, parameters, own) {
    const testimony = (witness, _subject, recorded) => (witness >= 10 ? 1 : recorded)
    const network = smallNetwork(30, { testimony, ...own })
    const model = start(name, { parameters, network })
    for (const victim of [2, 3]) model.rate(victim, CHEAT, -1)
    return { ...model, network }
  }

  it('holds at most the 4,096 names that fit a message', () => {
    expect(() => polling('p2prep', { topList: 4096 })).not.toThrow()
    expect(() => polling('p2prep', { topList: 4097 })).toThrow(/1 to 4096/)
  })

  it('is carried by a clique only without clustering', () => {
    const clique = { addressOf: (peer) => Math.min(peer, 10) }
    expect(polling('p2prep', {}, clique).tries(0, [CHEAT])).toEqual([])
    expect(polling('p2prep', { clustering: 0 }, clique).tries(0, [CHEAT])).toEqual([CHEAT])
  })

  it('is carried by forged voters only without checks', () => {
    const forged = { isOnline: (peer) => peer < 10 }
    expect(polling('p2prep', {}, forged).tries(0, [CHEAT])).toEqual([])
    expect(polling('p2prep', { checks: 0 }, forged).tries(0, [CHEAT])).toEqual([CHEAT])
  })

  it('checks no more than its sample while all are found, and everyone if none is', () => {
    const network = smallNetwork(0)
    expect(findForged(range(50), 5, new Set(), network, seededRandom(1)).size).toBe(0)
    expect(network.sent).toBe(10)
    expect(findForged(range(50), 1, new Set(), { ...network, isOnline: () => false }, seededRandom(1)).size).toBe(50)
  })

  it('stops believing voters who were wrong, if it is enhanced', () => {
    const afterBeingMisled = (name) => {
      const model = polling(name, {}, { poll: () => [2, 3, 10, 11, 12] })
      model.rate(2, 4, -1)
      model.rate(3, 4, -1)
      expect(model.tries(0, [4])).toEqual([4])
      model.rate(0, 4, -1)
      return model.tries(0, [CHEAT])
    }
    expect(afterBeingMisled('p2prep')).toEqual([CHEAT])
    expect(afterBeingMisled('p2prep-enhanced')).toEqual([])
  })

  it('counts replies, checks and the challenge, and checks a signed voter once', () => {
    const twoPolls = (name) => {
      const model = polling(name, {}, { poll: () => [10, 11, 12] })
      model.tries(0, [CHEAT])
      model.tries(0, [CHEAT])
      return model.network.sent
    }
    expect(twoPolls('p2prep')).toBe(2 * (3 + 6 + 2))
    expect(twoPolls('p2prep-enhanced')).toBe(2 * (3 + 2) + 6)
  })

  it('leaves out a source that cheated the poller, whatever others say', () => {
    expect(polling('p2prep', {}, {}).tries(2, [CHEAT, 5])).toEqual([5])
  })
})
