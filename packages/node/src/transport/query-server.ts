import { setImmediate } from 'node:timers/promises'
import { decode, LIMITS, type Peer, Refusal, TICK_MS } from '@eigentrust/protocol'
import { Request, Response } from '@eigentrust/protocol/wire'
import type { Connection, Stream } from '@libp2p/interface'
import type { SeatHost } from '../seat/seat-host.ts'
import { BOUNDS } from './bounds.ts'
import { type Components, fromPeerId, protocolId } from './components.ts'
import { endStream, readFrames, writeFrames } from './frames.ts'

const LONGEST_PREFIX_BYTES = 4
const LONG_REQUEST_BYTES = 8192

/** Answers anyone's requests. */
export class QueryServer {
  private readonly components: Components
  private readonly host: SeatHost
  private readonly protocol: string
  /** For each stream, about how much has arrived of a request that is not whole yet. */
  private readonly streams = new Map<Stream, { unreadBytes: number }>()
  private timer: NodeJS.Timeout | undefined
  private bytesSinceShedding = 0

  constructor(components: Components, host: SeatHost) {
    this.components = components
    this.host = host
    this.protocol = protocolId(host.seat.context.network.id, 'query')
  }

  async start(): Promise<void> {
    const accept = async (stream: Stream, { remotePeer, streams }: Connection): Promise<void> => {
      const peer = fromPeerId(remotePeer)
      if (peer !== undefined) await this.serve(peer, stream, streams.filter((other) => this.streams.has(other)).length)
      await endStream(stream)
    }
    // libp2p's own limit resets a stream without a word, so it is only the backstop.
    await this.components.registrar.handle(this.protocol, accept, { maxInboundStreams: 2 * LIMITS.queryStreams })
    this.timer = setInterval(() => this.shed(), TICK_MS)
  }

  async stop(): Promise<void> {
    clearInterval(this.timer)
    await this.components.registrar.unhandle(this.protocol)
    for (const stream of this.streams.keys()) stream.abort(new Error('stopping'))
  }

  /** libp2p buffers whatever an asker has not read, and anyone can open thousands of streams. */
  private shed(): void {
    this.bytesSinceShedding = 0
    const held = [...this.streams].map(([stream, { unreadBytes }]) => ({
      stream,
      bytes: unreadBytes + stream.writeBufferLength,
    }))
    let total = 0
    for (const { stream, bytes } of held.sort((a, b) => a.bytes - b.bytes)) {
      total += bytes
      if (total > BOUNDS.queryBufferBytes) stream.abort(new Error('too much is buffered'))
    }
  }

  private reply(stream: Stream, response: Response): void {
    const bytes = Response.encode(response)
    writeFrames(stream, [bytes])
    this.bytesSinceShedding += bytes.length
    if (this.bytesSinceShedding > LIMITS.queryMessageBytes) this.shed()
  }

  private async serve(peer: Peer, stream: Stream, others: number): Promise<void> {
    const open = new Set<Promise<void>>()
    const held = { unreadBytes: 0 }
    this.streams.set(stream, held)
    stream.addEventListener('message', ({ data }) => {
      held.unreadBytes += data.byteLength
    })
    try {
      for await (const frame of readFrames(stream, LIMITS.queryMessageBytes)) {
        held.unreadBytes = Math.max(0, held.unreadBytes - frame.length - LONGEST_PREFIX_BYTES)
        const request = decode(Request, frame)
        if (others >= LIMITS.queryStreams)
          throw new Refusal('limit', `a connection may have ${LIMITS.queryStreams} streams of queries at most`)
        if (open.size >= LIMITS.openQueries)
          throw new Refusal('limit', `a stream may have ${LIMITS.openQueries} open requests at most`)
        const answered = this.host.answer(peer, request).then(async (response) => {
          if (response !== undefined) this.reply(stream, response)
          // It stays open for this turn of the event loop, or one asker could fill the turn with any number.
          await setImmediate()
          open.delete(answered)
        })
        open.add(answered)
        // Checking many opinions takes a while, and others are waiting.
        if (frame.length > LONG_REQUEST_BYTES) await setImmediate()
      }
      // An asker may close its own end and go on reading.
      await Promise.all(open)
    } catch (error) {
      if (!(error instanceof Refusal)) return
      this.host.refused(peer, error)
      // No request has id 0: it stands for them all.
      this.reply(stream, { id: 0, error: error.message })
    } finally {
      this.streams.delete(stream)
    }
  }
}
