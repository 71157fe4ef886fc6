import type { Peer } from '@eigentrust/protocol'
import { FAULTS } from '../faults.ts'
import type { Participant } from '../participant.ts'
import type { Namer } from './namer.ts'
import type { PeersAnswer } from './shapes.ts'

export function listPeers(participant: Participant, name: Namer): PeersAnswer {
  const { identity, seat, book, lastView } = participant
  const { roster, disputes } = lastView
  const others = otherParameters(participant)
  const missing = seat?.membership.missing ?? []
  const statusOf = (peer: Peer): PeersAnswer['peers'][number]['status'] => {
    if (disputes.get(peer)?.suspended) return 'suspended'
    if (peer === identity.peer) return 'self'
    if (seat?.membership.links.has(peer)) return 'linked'
    return others.includes(peer) ? 'other-parameters' : roster.has(peer) ? 'unlinked' : 'missing'
  }
  const suspended = [...disputes].flatMap(([peer, { suspended }]) => (suspended ? [peer] : []))
  return {
    peers: [...new Set([...roster.members, ...suspended, ...missing, ...others])].map((peer) => {
      const fault = disputes.get(peer)?.fault
      const addresses = seat?.membership.board.announcements.get(peer)?.addresses ?? book.addressesOf(peer).map(String)
      return { ...name(peer), status: statusOf(peer), reason: fault && FAULTS[fault], addresses: [...addresses] }
    }),
  }
}

/** The daemons whose network file differs from this one's. */
export function otherParameters({ scout, seatNode }: Participant): Peer[] {
  const linked = seatNode?.host.seat.membership.links
  const all = new Set([...scout.otherParameters, ...(seatNode?.host.seat.pulse.otherParameters ?? [])])
  return [...all].filter((peer) => !linked?.has(peer))
}
