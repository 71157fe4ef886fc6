// TrustMe as section 3.4 of Repantis's "Distributed Trust Management" describes it. That fixes how ratings travel, and
// not how they are scored: the sum, and the median of the holders' answers, are our choices.

import { median } from '../lists.ts'
import type { NetworkModel } from './model.ts'
import { drawHolders } from './parts/holders.ts'

export const trustme: NetworkModel<'holders' | 'proofs'> = {
  name: 'trustme',
  paper: 'Singh and Liu, "TrustMe: Anonymous Management of Trust Relationships in Decentralized P2P Systems"',
  personal: false,
  needs: 'proofs of interaction',
  parameters: {
    holders: { default: 3, min: 1, max: 100 },
    /** At 0, holders take a report without a proof of interaction. */
    proofs: { default: 1, min: 0, max: 1 },
  },

  create({ peerCount, parameters, random }, network) {
    // A holder that leaves hands its duty on, so the first peers stand for holders that are always there.
    const founders = peerCount()
    const accounts = new Map<number, { readonly holders: readonly number[]; total: number; volume: number }>()

    const trustOf = (peer: number): number => {
      const account = accounts.get(peer)
      if (!account) return 0
      const scale = { worst: -account.volume, best: account.volume }
      return median(account.holders.map((holder) => network.retrieve(holder, peer, account.total, scale)))
    }

    return {
      record({ from, to, value, acknowledged }) {
        // Nobody knows who holds a peer's trust, so a report has to reach everyone.
        network.poll(from)
        if (acknowledged) network.send(2)
        else if (parameters.proofs > 0) return
        // The bootstrap server draws the holders, so a peer can neither choose nor work out its own.
        const account = accounts.get(to) ?? {
          holders: drawHolders(parameters.holders, founders, random, to),
          total: 0,
          volume: 0,
        }
        account.total += value
        account.volume += Math.abs(value)
        accounts.set(to, account)
      },
      scores(observer, peers) {
        network.poll(observer)
        network.send(peers.length * Math.round(parameters.holders))
        return peers.map(trustOf)
      },
      verdict(_observer, peer) {
        const trust = trustOf(peer)
        return trust > 0 ? 'trusted' : trust < 0 ? 'suspect' : 'unknown'
      },
    }
  },
}
