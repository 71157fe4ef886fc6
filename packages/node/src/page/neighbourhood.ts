import {
  contentOf,
  formatPeer,
  type Opinion,
  type Peer,
  parsePeer,
  supersedes,
  type Totals,
} from '@eigentrust/protocol'
import { networkSource } from '../answers/explanation.ts'
import type { Namer } from '../answers/namer.ts'
import { vote, votedOn } from '../answers/trust.ts'
import { fetchOpinions } from '../asking/fetch-opinions.ts'
import { Gatherer } from '../asking/gather.ts'
import type { Participant } from '../participant.ts'
import type { NeighbourhoodAnswer } from './shapes.ts'

/** More would not leave room for their names on a phone. */
const MOST_NEIGHBOURS = 12

type Opinions = Map<Peer, ReadonlyMap<Peer, Totals>>

/** A peer's weightiest endorsers, complainers and rated peers, and what all of these have signed about each other. */
export async function askNeighbourhood(
  participant: Participant,
  name: Namer,
  subject: Peer,
): Promise<NeighbourhoodAnswer> {
  const gatherer = new Gatherer()
  const [{ raters }, own] = await Promise.all([
    networkSource(participant).inflowsOf(formatPeer(subject)),
    opinionsOf(participant, gatherer, [subject]),
  ])
  const inflows = raters.map((inflow) => ({ ...inflow, peer: parsePeer(inflow.rater) as Peer }))
  const rated = [...(own.get(subject) ?? [])].map(([peer, totals]) => ({ ...totals, peer }))
  const endorsers = heaviest(inflows, ({ share }) => share)
  // Endorsers get two turns in four, since the weightiest ratings that a peer gives are often its few bad ones.
  const neighbours = inTurns([
    endorsers.filter((_, place) => place % 2 === 0),
    endorsers.filter((_, place) => place % 2 === 1),
    heaviest(inflows, ({ weight, good, bad }) => (weight * bad) / (good + bad)),
    heaviest(rated, ({ good, bad }) => good + bad),
  ])
  for (const { peer } of inflows) neighbours.add(peer)

  const shown = [...neighbours].slice(0, MOST_NEIGHBOURS)
  const peers = [subject, ...shown]
  const [{ ballots }, others] = await Promise.all([
    vote(participant, name, peers),
    opinionsOf(participant, gatherer, shown),
  ])
  const ties = [...own, ...others].flatMap(([from, opinion]) =>
    peers.flatMap((to) => {
      const totals = opinion.get(to)
      return totals ? [{ from: formatPeer(from), to: formatPeer(to), good: totals.good, bad: totals.bad }] : []
    }),
  )
  return { peers: ballots.map((ballot) => votedOn(ballot, name)), ties, neighbours: neighbours.size }
}

function heaviest<Entry extends { peer: Peer }>(entries: readonly Entry[], weigh: (entry: Entry) => number): Peer[] {
  return entries
    .filter((entry) => weigh(entry) > 0)
    .sort((a, b) => weigh(b) - weigh(a) || (a.peer < b.peer ? -1 : 1))
    .map(({ peer }) => peer)
}

/** Takes from each list in turn, so that a hundred endorsers cannot crowd out one complainer. */
function inTurns(lists: readonly Peer[][]): Set<Peer> {
  const taken = new Set<Peer>()
  for (let turn = 0; lists.some((list) => turn < list.length); turn++) {
    for (const list of lists) if (turn < list.length) taken.add(list[turn])
  }
  return taken
}

/** Opinions are signed, so the newest that any manager holds needs no vote. */
async function opinionsOf(
  { notary, ask, view }: Participant,
  gatherer: Gatherer,
  raters: readonly Peer[],
): Promise<Opinions> {
  const { roster } = await view()
  const managers = [...new Set(raters.flatMap((rater) => roster.committee(rater)))]
  const managedBy = (manager: Peer): Peer[] => raters.filter((rater) => roster.committee(rater).includes(manager))
  const copies = await gatherer.gather(managers, (manager) => fetchOpinions(notary, ask, manager, managedBy(manager)), {
    enough: managers.length - roster.tolerance,
  })
  const newest = new Map<Peer, Opinion>()
  for (const opinion of copies.flatMap((held) => held ?? [])) {
    if (supersedes(opinion, newest.get(opinion.rater))) newest.set(opinion.rater, opinion)
  }
  return new Map([...newest].map(([rater, opinion]) => [rater, contentOf(opinion).totals]))
}
