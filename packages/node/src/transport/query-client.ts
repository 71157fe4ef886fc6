import { decode, LIMITS, type Peer } from '@eigentrust/protocol'
import { Request, Response } from '@eigentrust/protocol/wire'
import type { Stream } from '@libp2p/interface'
import PQueue from 'p-queue'
import type { AddressBook } from './address-book.ts'
import { protocolId } from './components.ts'
import { readFrames, writeFrames } from './frames.ts'

const REQUEST_TIMEOUT_MS = 30_000
const MOST_WAITING = 1024

type Question = Omit<Request, 'id'>

/** Gives `undefined` when the daemon cannot be reached or does not answer in time. */
export type Ask = (daemon: Peer, question: Question) => Promise<Response | undefined>

/** One stream to a daemon, shared by all requests to it: opening a stream costs far more than a query. */
class Line {
  readonly queue = new PQueue({ concurrency: LIMITS.openQueries / 2 })
  isOpen = true
  private readonly pending = new Map<number, (response: Response | undefined) => void>()
  private readonly stream: Promise<Stream | undefined>
  private lastId = 0

  constructor(opening: Promise<Stream>) {
    this.stream = opening.then(
      (stream) => {
        void this.read(stream)
        return stream
      },
      () => void this.close(),
    )
  }

  async ask(question: Question): Promise<Response | undefined> {
    const stream = await this.stream
    if (stream === undefined || !this.isOpen) return undefined
    const id = (this.lastId % 2 ** 20) + 1
    this.lastId = id
    const timer = setTimeout(() => this.close(), REQUEST_TIMEOUT_MS)
    const response = await new Promise<Response | undefined>((resolve) => {
      this.pending.set(id, resolve)
      writeFrames(stream, [Request.encode({ id, ...question })])
    })
    clearTimeout(timer)
    this.pending.delete(id)
    return response
  }

  close(refusal?: Response): void {
    this.isOpen = false
    for (const resolve of this.pending.values()) resolve(refusal)
    void this.stream.then((stream) => stream?.abort(new Error('line closed')))
  }

  private async read(stream: Stream): Promise<void> {
    try {
      for await (const frame of readFrames(stream, LIMITS.queryMessageBytes)) {
        const response = decode(Response, frame)
        if (response.id === 0) this.close(response)
        this.pending.get(response.id)?.(response)
      }
    } catch {
      // Whatever broke the stream, its requests go unanswered.
    }
    this.close()
  }
}

export class QueryClient {
  private readonly lines = new Map<Peer, Line>()
  private readonly book: AddressBook
  private readonly protocol: string
  private running = true

  constructor(networkId: string, book: AddressBook) {
    this.book = book
    this.protocol = protocolId(networkId, 'query')
  }

  readonly ask: Ask = async (daemon, question) => {
    if (!this.running) return undefined
    if (!this.lines.get(daemon)?.isOpen) {
      for (const [peer, { isOpen }] of this.lines) if (!isOpen) this.lines.delete(peer)
      this.lines.set(daemon, new Line(this.book.openStream(daemon, this.protocol)))
    }
    const line = this.lines.get(daemon)
    return line === undefined || line.queue.size >= MOST_WAITING ? undefined : line.queue.add(() => line.ask(question))
  }

  stop(): void {
    this.running = false
    for (const line of this.lines.values()) line.close()
  }
}
