import './with-resolvers.ts'
import { LIMITS } from '@eigentrust/protocol'
import { identify } from '@libp2p/identify'
import type { Libp2p, PrivateKey } from '@libp2p/interface'
import { noise } from '@libp2p/noise'
import { tcp } from '@libp2p/tcp'
import { createLibp2p, type Libp2pInit } from 'libp2p'
import { BOUNDS } from './bounds.ts'
import { type Components, isLinkProtocol } from './components.ts'
import { boundedYamux } from './muxer.ts'

const PENDING_CONNECTIONS = 256

export interface HostOptions extends Pick<Libp2pInit, 'addresses' | 'datastore' | 'metrics'> {
  readonly privateKey: PrivateKey
}

/** A libp2p node for a daemon or a light client, not yet started. */
export async function createHost<Trust>(
  options: HostOptions,
  trust: (components: Components) => Trust,
): Promise<Libp2p<{ identify: unknown; trust: Trust }>> {
  const libp2p = await createLibp2p<{ identify: unknown; trust: Trust }>({
    ...options,
    start: false,
    transports: [tcp()],
    connectionEncrypters: [noise()],
    streamMuxers: [boundedYamux],
    services: { identify: identify(), trust },
    // Seats all link with each other, often from one address and all at once.
    connectionManager: {
      maxConnections: BOUNDS.connections + PENDING_CONNECTIONS,
      inboundConnectionThreshold: PENDING_CONNECTIONS,
      maxIncomingPendingConnections: PENDING_CONNECTIONS,
      maxDialQueueLength: LIMITS.seats,
    },
    // The links' heartbeats do its job, for less.
    connectionMonitor: { enabled: false },
  })
  libp2p.addEventListener('connection:open', () => makeRoom(libp2p))
  // The peer store expires a record only when it is read, so it would keep every key that ever called.
  libp2p.addEventListener('peer:disconnect', ({ detail }) => void libp2p.peerStore.delete(detail).catch(() => {}))
  return libp2p
}

/** At its limit libp2p turns every newcomer away, so idle strangers could shut out seats and raters for good. */
function makeRoom(libp2p: Libp2p): void {
  const connections = libp2p.getConnections()
  if (connections.length <= BOUNDS.connections) return
  const [oldest] = connections
    .filter(({ streams }) => !streams.some(({ protocol }) => isLinkProtocol(protocol)))
    .sort((a, b) => a.timeline.open - b.timeline.open)
  oldest?.abort(new Error('too many connections'))
}
