import { Health } from '@eigentrust/protocol/wire'
import type { View } from '../asking/view.ts'
import { FAULTS } from '../faults.ts'
import type { Namer } from './namer.ts'
import type { Dispute, Soundness, State } from './shapes.ts'

export function stateOf(health: Health): State {
  return health.toLowerCase() as State
}

export function soundness(
  { roster, health, disputes }: View,
  settled: boolean,
  managers: number,
  name: Namer,
): Soundness {
  const listed = (suspended: boolean): Dispute[] =>
    [...disputes]
      .filter(([peer, dispute]) => dispute.suspended === suspended && (suspended || roster.has(peer)))
      .map(([peer, { fault, complainers }]) => ({
        ...name(peer),
        reason: FAULTS[fault],
        complaints: complainers.length,
      }))
  const open = listed(false)
  const seats = roster.members.length

  const warnings: string[] = []
  if (health === Health.JOINING)
    warnings.push('still joining: the network has not been reached, so there is no sound value')
  else if (health === Health.DEGRADED)
    warnings.push('degraded: too many daemons are missing, and ratings may be missing with them')
  else if (!settled) warnings.push('not settled: values may still change')
  if (health !== Health.JOINING && seats === 1)
    warnings.push('a lone daemon computes every value, and nobody checks it')
  else if (health !== Health.JOINING && seats < managers)
    warnings.push(`only ${seats} seats, so committees have fewer than ${managers} managers`)
  if (open.length > 0)
    warnings.push(`a dispute is open about ${open.map(({ peer, alias }) => alias ?? peer).join(', ')}`)
  return { settled, state: stateOf(health), disputes: open, suspended: listed(true), warnings }
}
