import { formatPeer, type Network, type Peer } from '@eigentrust/protocol'
import type { PeerId, Stream } from '@libp2p/interface'
import { CODE_P2P, type Multiaddr, multiaddr } from '@multiformats/multiaddr'
import { type Components, protocolId, toPeerId } from './components.ts'

/** libp2p tries addresses in turn and gives each 6 s, so one time for them all would never reach the third. */
const DIAL_TIMEOUT_PER_ADDRESS_MS = 7000
const STREAM_TIMEOUT_MS = 10_000

/** Where seated daemons can be reached: what the network file says, and what they have announced since. */
export class AddressBook {
  private readonly components: Components
  private readonly network: Network
  private readonly learnt: Map<Peer, readonly string[]>
  private readonly onChange: (peer: Peer, addresses: readonly string[] | undefined) => void

  constructor(
    components: Components,
    network: Network,
    stored: Map<Peer, readonly string[]>,
    onChange: AddressBook['onChange'],
  ) {
    this.components = components
    this.network = network
    this.learnt = stored
    this.onChange = onChange
  }

  get peers(): Peer[] {
    return [...new Set([...this.network.founders.keys(), ...this.learnt.keys()])]
  }

  addressesOf(peer: Peer): Multiaddr[] {
    const texts = new Set([...(this.learnt.get(peer) ?? []), ...(this.network.founders.get(peer) ?? [])])
    return [...texts].flatMap((text) => {
      try {
        const address = multiaddr(text)
        // A peer ID further in is a relay's.
        return address.getComponents().at(-1)?.code === CODE_P2P ? address.decapsulateCode(CODE_P2P) : address
      } catch {
        return []
      }
    })
  }

  /** What to give libp2p to dial. With no address, the host may know of one. */
  targetOf(peer: Peer): Multiaddr[] | PeerId {
    const addresses = this.addressesOf(peer).map((address) => address.encapsulate(`/p2p/${formatPeer(peer)}`))
    return addresses.length > 0 ? addresses : toPeerId(peer)
  }

  learn(peer: Peer, addresses: readonly string[]): void {
    if (addresses.length === 0 || addresses.join() === this.learnt.get(peer)?.join()) return
    this.learnt.set(peer, addresses)
    this.onChange(peer, addresses)
  }

  forget(peer: Peer): void {
    if (this.learnt.delete(peer)) this.onChange(peer, undefined)
  }

  /** Opens a stream, over the host's connection to the peer if it has one. */
  async openStream(peer: Peer, protocol: string): Promise<Stream> {
    const { connectionManager } = this.components
    // The newest, where libp2p would take any: an older one may lead to a process that has since restarted.
    const existing = connectionManager
      .getConnections(toPeerId(peer))
      .findLast(({ status, limits }) => status === 'open' && !limits)
    const connection =
      existing ??
      (await connectionManager.openConnection(this.targetOf(peer), {
        signal: AbortSignal.timeout(DIAL_TIMEOUT_PER_ADDRESS_MS * Math.max(1, this.addressesOf(peer).length)),
      }))
    const signal = AbortSignal.timeout(STREAM_TIMEOUT_MS)
    try {
      return await connection.newStream(protocol, { signal })
    } catch (error) {
      // A frozen process keeps its socket open, and libp2p would go on using it. A link on it is the better judge.
      const hasLink = connection.streams.some((stream) => stream.protocol === protocolId(this.network.id, 'link'))
      // In an app's host, a connection can outlive its muxer.
      if ((signal.aborted && !hasLink) || (error as Error).name === 'ConnectionClosedError')
        connection.abort(error as Error)
      throw error
    }
  }
}
