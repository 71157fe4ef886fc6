import { agrees, assessmentOf, EigentrustError, type Peer } from '@eigentrust/protocol'
import { Health } from '@eigentrust/protocol/wire'
import type { Ballot } from '../asking/scores.ts'
import type { Participant } from '../participant.ts'
import type { Namer } from './namer.ts'
import type { ManagersAnswer, Soundness, TopAnswer, TrustAnswer, Voted } from './shapes.ts'
import { soundness } from './soundness.ts'

/** Takes votes, and says how sound they are. A participant that is still joining takes none. */
export async function vote(
  participant: Participant,
  name: Namer,
  subjects: readonly Peer[] | (() => Promise<readonly Peer[]>),
): Promise<{ ballots: Ballot[]; soundness: Soundness }> {
  const { scores, settling, network } = participant
  const { value: ballots, settled } = await settling.around(async () => {
    const wanted = typeof subjects === 'function' ? await subjects() : subjects
    const { roster, health } = await participant.view()
    if (health === Health.JOINING) return scores.of(wanted, () => [])
    const lookedUp = await participant.lookups?.committees(wanted, roster)
    return scores.of(wanted, lookedUp ?? ((subject) => roster.committee(subject)))
  })
  const isSound = settled && ballots.every(({ voted }) => voted !== undefined)
  return { ballots, soundness: soundness(await participant.view(), isSound, network.managers, name) }
}

export function noVote(): EigentrustError {
  return new EigentrustError(
    'ERR_NO_MAJORITY',
    'no majority of the managers answered. Try again once `eigentrust status` says ready',
  )
}

export function votedOn({ subject, voted }: Ballot, name: Namer): Voted {
  return { ...name(subject), ...(voted ? assessmentOf(voted) : { trust: null, standing: null, verdict: null }) }
}

export function trustAnswer(
  { network, blocked }: Participant,
  name: Namer,
  ballot: Ballot,
  sound: Soundness,
): TrustAnswer {
  const { subject, committee, answers, voted } = ballot
  const managers = committee.map((manager, slot) => {
    const answer = answers[slot]
    return {
      ...name(manager),
      trust: answer?.trust ?? null,
      agrees: !!answer && !!voted && agrees(answer, voted, network.epsilon),
    }
  })
  const unanswered = voted === undefined && committee.length > 0 ? ["no majority of the peer's managers answered"] : []
  return {
    ...votedOn(ballot, name),
    blocked: blocked.has(subject),
    ...sound,
    warnings: [...unanswered, ...sound.warnings],
    managers,
  }
}

export async function askTrust(
  participant: Participant,
  name: Namer,
  subjects: readonly Peer[],
): Promise<TrustAnswer[]> {
  const { ballots, soundness } = await vote(participant, name, subjects)
  return ballots.map((ballot) => trustAnswer(participant, name, ballot, soundness))
}

/** The best `limit` peers or, with 0, every peer that is rated or rates. */
export async function askTop(participant: Participant, name: Namer, limit: number): Promise<TopAnswer> {
  const { ballots, soundness } = await vote(participant, name, async () => {
    const { roster, health } = await participant.view()
    if (health === Health.JOINING) return []
    const best = limit > 0 ? await participant.nominees.of(roster, limit) : []
    // A short ranking is filled up with those who have no trust.
    return best.length >= Math.max(limit, 1) ? best : participant.nominees.of(roster, 0)
  })
  const ranked = ballots.sort(
    (a, b) => (b.voted?.trust ?? -1) - (a.voted?.trust ?? -1) || (a.subject < b.subject ? -1 : 1),
  )
  const scores = ranked.slice(0, limit || undefined).map((ballot) => votedOn(ballot, name))
  return { scores, ...soundness }
}

export async function findManagers(participant: Participant, name: Namer, subject: Peer): Promise<ManagersAnswer> {
  const { roster, health } = await participant.view()
  const committee =
    health === Health.JOINING ? [] : await participant.dht.findCommittee(subject, (peer) => roster.has(peer))
  return { ...name(subject), managers: committee.map(name) }
}
