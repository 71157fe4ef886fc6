import type { Context, Network, NetworkModel, Reputation } from '../model.ts'
import { PairTable } from '../parts/pair-table.ts'
import { findForged } from './checks.ts'
import { type Accuracy, credibilityFrom, type Experience, outcomeOf, type Vote, voteFrom } from './votes.ts'

const MAX_POLL_BYTES = 64 * 1024
const SERVENT_ID_BYTES = 16
/** The outcome of a poll in which nobody votes, and the least that a source needs. */
const UNDECIDED = 0.5

const PARAMETERS = {
  /** The size of the top list T. The paper gives only the most that a message holds. */
  topList: { default: 10, min: 1, max: MAX_POLL_BYTES / SERVENT_ID_BYTES },
  /** Voters contacted directly in each poll. */
  checks: { default: 5, min: 0, max: 1000 },
  /** At 1, one bad download is enough for a vote against. */
  conservative: { default: 0, min: 0, max: 1 },
  /** At 0, voters at one address count as many. */
  clustering: { default: 1, min: 0, max: 1 },
}
type Parameter = keyof typeof PARAMETERS

function createPolling(context: Context<Parameter>, network: Network, enhanced: boolean): Reputation {
  const { topList, checks, conservative, clustering } = context.parameters
  const experiences = new PairTable<Experience>(() => ({ plus: 0, minus: 0 }))
  const accuracies = new PairTable<Accuracy>(() => ({ agree: 0, disagree: 0 }))
  const verifiedBy: Set<number>[] = []
  const voteOf = (voter: number, subject: number): number | undefined =>
    voteFrom(experiences.get(voter, subject), conservative > 0)
  let lastPoll: { observer: number; votesOn: Map<number, Vote[]> } | undefined

  const collect = (observer: number, subjects: readonly number[]): Vote[][] => {
    const votes = subjects.map((): Vote[] => [])
    const voters = network.poll(observer).filter((voter) => {
      const address = clustering ? network.addressOf(voter) : voter
      let replies = false
      subjects.forEach((subject, index) => {
        const value = voter === subject ? undefined : network.testimony(voter, subject, voteOf(voter, subject))
        if (value === undefined) return
        votes[index].push({ voter, address, value })
        replies = true
      })
      return replies
    })
    network.send(voters.length)
    // Basic polling is anonymous, so it cannot remember whom it has checked.
    const verified = (enhanced && verifiedBy[observer]) || new Set<number>()
    verifiedBy[observer] = verified
    const forged = findForged(voters, checks, verified, network, context.random)
    return forged.size === 0 ? votes : votes.map((cast) => cast.filter(({ voter }) => !forged.has(voter)))
  }

  const scores = (observer: number, subjects: readonly number[]): number[] => {
    const votes = collect(observer, subjects)
    lastPoll = { observer, votesOn: new Map(subjects.map((subject, index) => [subject, votes[index]])) }
    const credibility = (voter: number): number => (enhanced ? credibilityFrom(accuracies.get(observer, voter)) : 1)
    return votes.map((cast) => outcomeOf(cast, credibility) ?? UNDECIDED)
  }

  return {
    record({ from, to, value }) {
      experiences.at(from, to)[value > 0 ? 'plus' : 'minus']++
      if (!enhanced || lastPoll?.observer !== from) return
      for (const vote of lastPoll.votesOn.get(to) ?? []) {
        accuracies.at(from, vote.voter)[vote.value >= UNDECIDED === value > 0 ? 'agree' : 'disagree']++
      }
      lastPoll.votesOn.delete(to)
    },
    scores,
    *sources({ observer, offers }) {
      // A peer's own experience makes the top list: those it would vote for, then strangers, and never the rest.
      const candidates = [1, undefined].flatMap((vote) => offers.filter((peer) => voteOf(observer, peer) === vote))
      while (candidates.length > 0) {
        const top = candidates.splice(0, topList)
        const ranking = scores(observer, top).map((outcome, index) => ({ outcome, peer: top[index] }))
        for (const { outcome, peer } of ranking.sort((a, b) => b.outcome - a.outcome)) {
          if (outcome < UNDECIDED) break
          // The challenge and its response, which keep out a man in the middle.
          network.send(2)
          yield peer
        }
      }
    },
  }
}

const PAPER = `Damiani, De Capitani di Vimercati, Paraboschi and Samarati, "Managing and Sharing Servents' Reputations in P2P Systems"`

/** Basic polling: voters stay anonymous, and each address has one voice. */
export const p2prep: NetworkModel<Parameter> = {
  name: 'p2prep',
  paper: PAPER,
  personal: true,
  policy: 'highest',
  needs: 'voters to poll and their addresses',
  parameters: PARAMETERS,
  create: (context, network) => createPolling(context, network, false),
}

/** Enhanced polling: voters sign, and count by how often their votes came true. */
export const p2prepEnhanced: NetworkModel<Parameter> = {
  ...p2prep,
  name: 'p2prep-enhanced',
  create: (context, network) => createPolling(context, network, true),
}
