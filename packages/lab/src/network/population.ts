import { range } from '../lists.ts'
import { type Random, sample } from '../random.ts'
import type { Settings } from '../settings.ts'
import { honest } from '../threats/conduct.ts'
import type { Conduct, Threat } from '../threats/threat.ts'
import type { Content } from './content.ts'
import { type Host, withRole } from './hosts.ts'

export interface Peer {
  readonly host: number
  conduct: Conduct
  readonly sinceCycle: number
}

/** The identities, and the truth about them that models must not see. */
export class Population {
  readonly hosts: readonly Host[]
  /** By number, abandoned identities too. */
  readonly peers: Peer[]
  /** Each host's identities in use. The first is the one that downloads. */
  readonly identities: readonly number[][]
  readonly victims: readonly number[]

  constructor(hosts: readonly Host[], content: Content, threat: Threat, settings: Settings, random: Random) {
    const good = honest({ settings, random })
    const pretrusted = { ...good, answers: settings.pretrustedAnswers }
    this.hosts = hosts
    this.peers = hosts.map(({ role }, host) => ({
      host,
      conduct: role === 'pretrusted' ? pretrusted : good,
      sinceCycle: 0,
    }))
    this.identities = range(hosts.length).map((host) => [host])
    const sharers = withRole(hosts, 'good').filter((host) => content.countHeld(host) > 0)
    this.victims = sample(sharers, settings.victims, random)

    const plan = threat.plan({
      settings,
      random,
      good: withRole(hosts, 'good', 'pretrusted'),
      victims: this.victims,
      attackers: withRole(hosts, 'attacker'),
      addSybil: (master) => {
        const { host } = this.peers[master]
        const sybil = this.peers.push({ host, conduct: good, sinceCycle: 0 }) - 1
        this.identities[host].push(sybil)
        return sybil
      },
    })
    for (const [peer, conduct] of plan) this.peers[peer].conduct = conduct
  }

  isAttacker(peer: number): boolean {
    return this.hosts[this.peers[peer].host].role === 'attacker'
  }

  isInUse(peer: number): boolean {
    return this.identities[this.peers[peer].host].includes(peer)
  }

  /** Abandons an identity for a new one on the same host. */
  renew(peer: number, cycle: number): void {
    const { host, conduct } = this.peers[peer]
    const identities = this.identities[host]
    identities[identities.indexOf(peer)] = this.peers.push({ host, conduct, sinceCycle: cycle }) - 1
  }
}
