import type { Peer } from '@eigentrust/protocol'
import type { PeerId, PeerInfo, Stream } from '@libp2p/interface'
import type { ConnectionManager } from '@libp2p/interface-internal'
import type { KadDHTComponents } from '@libp2p/kad-dht'
import type { AddressBook } from './address-book.ts'
import { type Components, fromPeerId } from './components.ts'

/** The host as kad-dht gets to see it: seats stand in for pings, and the address book for the peer store. */
export function dhtComponents(host: Components, book: AddressBook, hasSeat: (peer: Peer) => boolean): KadDHTComponents {
  const seated = (id: PeerId): Peer => {
    const peer = fromPeerId(id)
    if (peer === undefined || !hasSeat(peer)) throw new Error('the peer has no seat')
    return peer
  }

  // kad-dht pings a peer before it lets it into the routing table. A seat is the better test.
  const ping = { ping: async (id: PeerId): Promise<Peer> => seated(id) }

  // The peer store drops an address an hour after it first saw it, however often it is told again.
  const connectionManager = {
    isDialable: host.connectionManager.isDialable.bind(host.connectionManager),
    openStream: async (
      id: PeerId,
      protocol: string,
      options: Parameters<ConnectionManager['openStream']>[2],
    ): Promise<Stream> => host.connectionManager.openStream(book.targetOf(seated(id)), protocol, options),
  }

  const peerStore = {
    get: host.peerStore.get.bind(host.peerStore),
    // The DHT's `peerInfoMapper` adds the addresses.
    getInfo: async (id: PeerId): Promise<PeerInfo> => ({ id, multiaddrs: [] }),
    // kad-dht writes only tags. They bear the names that the host's own DHT uses, and have libp2p redial even after a stop.
    merge: async (): Promise<void> => {},
    all: async (): Promise<[]> => [],
  }

  return Object.create(host, {
    ping: { value: ping },
    connectionManager: { value: connectionManager },
    peerStore: { value: peerStore },
  })
}
