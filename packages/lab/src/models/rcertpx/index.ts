// RCertPX as section 3.2 of Repantis's "Distributed Trust Management" describes it. That fixes how ratings travel, and
// not how they are scored: the mean is our choice.
import type { Context, Network, NetworkModel, Rating, Reputation, Verdict } from '../model.ts'
import { append, type Certificate, isGenuine, meanRating } from './certificate.ts'

/** How many raters, latest first, a reader tries to reach. At 0 it checks only the signature. */
type Parameter = 'ratersAsked'

const REJECTED = -1
const IS_CURRENT = { worst: 0, best: 1 }

export const rcertpx: NetworkModel<Parameter> = {
  name: 'rcertpx',
  paper: 'Ooi et al., "Managing Trust in Peer-to-Peer Systems Using Reputation-Based Techniques"',
  personal: false,
  needs: 'raters that confirm certificates',
  parameters: { ratersAsked: { default: 5, min: 0, max: 1000 } },
  create: (context, network) => new RCertPX(context, network),
}

class RCertPX implements Reputation {
  readonly #ratersAsked: number
  readonly #network: Network
  /** What each peer keeps about itself: its current certificate, and the one that it would sooner show. */
  readonly #wallets = new Map<number, { latest: Certificate; best: Certificate }>()
  /** Known to a certificate's last rater: the certificate that revoked it. */
  readonly #revokedBy = new WeakMap<Certificate, Certificate>()

  constructor({ parameters }: Context<Parameter>, network: Network) {
    this.#ratersAsked = parameters.ratersAsked
    this.#network = network
  }

  record({ from, to, value, acknowledged }: Rating): void {
    // The rated peer carries the certificate, so nothing is added without its help.
    if (!acknowledged) return
    const previous = this.presentedBy(to)
    const latest = append(previous, to, from, value)
    const best = this.#wallets.get(to)?.best
    this.#wallets.set(to, { latest, best: best && meanRating(best) > meanRating(latest) ? best : latest })
    if (previous && !this.#revokedBy.has(previous)) this.#revokedBy.set(previous, latest)
    this.#network.send(previous ? 2 : 1)
  }

  scores(_observer: number, peers: readonly number[]): number[] {
    return peers.map((peer) => {
      this.#network.send(2)
      const certificate = this.presentedBy(peer)
      if (!certificate) return 0
      return this.isValid(certificate, peer) ? meanRating(certificate) : REJECTED
    })
  }

  verdict(observer: number, peer: number): Verdict {
    const [score] = this.scores(observer, [peer])
    return score > 0 ? 'trusted' : score < 0 ? 'suspect' : 'unknown'
  }

  /** A peer cannot edit its certificate, but it can roll back to an older one. */
  presentedBy(peer: number): Certificate | undefined {
    const wallet = this.#wallets.get(peer)
    if (!wallet) return undefined
    const [worst, best] = [meanRating(wallet.latest), meanRating(wallet.best)]
    return this.#network.retrieve(peer, peer, worst, { worst, best }) > worst ? wallet.best : wallet.latest
  }

  /**
   * Asks the latest rater that is up what became of the certificate that it signed. An earlier rater can expose a fork
   * at its own link, but cannot know of ratings cut from the end. With nobody up, the signature has to do.
   */
  isValid(certificate: Certificate, subject: number): boolean {
    if (!isGenuine(certificate, subject)) return false
    let link: Certificate | undefined = certificate
    let successor: Certificate | undefined
    for (let asked = 0; link && asked < this.#ratersAsked; asked++) {
      const isUp = this.#network.isOnline(link.rater)
      this.#network.send(isUp ? 2 : 1)
      if (isUp) {
        const matches = this.#revokedBy.get(link) === successor ? 1 : 0
        return this.#network.retrieve(link.rater, subject, matches, IS_CURRENT) > 0.5
      }
      successor = link
      link = link.previous
    }
    return true
  }
}
