import { between } from '../../random.ts'
import type { Network, RatingsModel } from '../model.ts'
import { PairTable } from '../parts/pair-table.ts'
import { addOutcome, type LocalReputation, orderedWeightedAverage, roundVote } from './reputation.ts'
import { Verifier, type Vote } from './verification.ts'

const UNKNOWN = 0.5

/** The paper gives the size of a poll, and neither of the thresholds. */
const PARAMETERS = {
  /** E: how far a reputation may miss the next outcome and still have predicted it. */
  error: { default: 0.5, min: 0, max: 1 },
  /** The least network reputation that a source needs. */
  accept: { default: 0.5, min: 0, max: 1 },
  /** A poll ends at a number of votes drawn between these. */
  minVotes: { default: 5, min: 1, max: 10_000 },
  maxVotes: { default: 15, min: 1, max: 10_000 },
  /** At 0, no vote is checked. */
  verification: { default: 1, min: 0, max: 1 },
}

/** Polls about one offer after another. On a file, every rater votes and no vote needs checking. */
export const fuzzyP2prep: RatingsModel<keyof typeof PARAMETERS> = {
  name: 'fuzzy-p2prep',
  paper:
    'Aringhieri, Damiani, De Capitani di Vimercati, Paraboschi and Samarati, "Fuzzy Techniques for Trust and Reputation Management in Anonymous Peer-to-Peer Systems"',
  personal: true,
  policy: 'highest',
  parameters: PARAMETERS,

  create({ parameters: { error, accept, minVotes, maxVotes, verification }, random }, network) {
    const locals = new PairTable<LocalReputation & { readonly from: number }>((from) => ({
      from,
      r: undefined,
      beta: 0,
    }))
    const verifiers: Verifier[] = []

    const poll = (overlay: Network, observer: number, subject: number): Vote[] => {
      const heard = overlay.poll(observer)
      const wanted = Math.floor(between(minVotes, maxVotes + 1, random))
      const first = Math.floor(random() * heard.length)
      // A clique at one address collapses into one vote.
      const byAddress = new Map<number, Vote>()
      let replies = 0
      for (let index = 0; index < heard.length && replies < wanted; index++) {
        const voter = heard[(first + index) % heard.length]
        const value = voter === subject ? undefined : overlay.testimony(voter, subject, locals.get(voter, subject)?.r)
        if (value === undefined) continue
        replies++
        byAddress.set(overlay.addressOf(voter), { voter, value })
      }
      overlay.send(replies)
      if (!verification) return [...byAddress.values()]

      const isConfirmed = (voter: number): boolean => {
        const answers = overlay.isOnline(voter)
        overlay.send(answers ? 2 : 1)
        return answers
      }
      verifiers[observer] ??= new Verifier()
      return verifiers[observer].verify([...byAddress.values()], isConfirmed, random)
    }

    const networkReputation = (observer: number, subject: number): number => {
      const votes = network
        ? poll(network, observer, subject).map(({ value }) => value)
        : locals.about(subject).flatMap(({ from, r }) => (from === observer || r === undefined ? [] : [r]))
      return orderedWeightedAverage(votes.map(roundVote), locals.get(observer, subject)?.r) ?? UNKNOWN
    }

    return {
      record({ from, to, value }) {
        if (value !== 0) addOutcome(locals.at(from, to), value > 0 ? 1 : 0, error)
      },
      scores: (observer, peers) => peers.map((peer) => networkReputation(observer, peer)),
      *sources({ observer, offers }) {
        for (const peer of offers) if (networkReputation(observer, peer) >= accept) yield peer
      },
    }
  },
}
