// EigenTrust's walk with no pre-trusted list: it restarts at the power nodes, which each round's scores elect for the next.

import { range } from '../../lists.ts'
import type { RatingsModel } from '../model.ts'
import { Ledger } from '../parts/ledger.ts'
import { transitionsOf, valuesAt } from '../parts/walk.ts'
import { aggregate, elect } from './aggregation.ts'

export const powertrust: RatingsModel<'alpha' | 'epsilon' | 'powerShare' | 'lookAhead'> = {
  name: 'powertrust',
  paper: 'Zhou and Hwang, "PowerTrust: A Robust and Scalable Reputation System for Trusted Peer-to-Peer Computing"',
  personal: false,
  policy: 'highest',
  // Table 3.
  parameters: {
    alpha: { default: 0.15, min: 0, max: 1 },
    epsilon: { default: 1e-4, min: 1e-14, max: 1 },
    powerShare: { default: 0.01, min: 0, max: 1 },
    lookAhead: { default: 1, min: 0, max: 1 },
  },

  create({ peerCount, parameters }, network) {
    const ledger = new Ledger()
    const options = { ...parameters, lookAhead: parameters.lookAhead > 0 }
    let v: Float64Array = new Float64Array()

    return {
      record(rating) {
        if (rating.value !== 0) ledger.add(rating)
      },
      update() {
        // Of the paper's two kinds of feedback score, the average satisfaction.
        const R = transitionsOf(ledger.columns(peerCount(), ({ good, bad }) => good / (good + bad)))
        const links = R.rater.length
        if (links === 0) return
        if (v.length === 0) {
          const first = aggregate(R, [], { ...options, lookAhead: false })
          network?.send(first.iterations * links)
          v = first.values
        }
        const present = range(v.length).filter((peer) => network?.isOnline(peer) ?? true)
        const power = elect(v, present, Math.max(1, Math.round(parameters.powerShare * peerCount())))
        const { values, iterations } = aggregate(R, power.nodes, options)
        // A step of the look-ahead walk is counted as two hops, which costs less than a message on each link of R².
        network?.send(power.messages + iterations * links * (options.lookAhead ? 2 : 1))
        v = values
      },
      scores: (_observer, peers) => valuesAt(v, peers),
    }
  },
}
