import { range } from '../lists.ts'

export interface Flood {
  /** Without the origin. */
  readonly reached: readonly number[]
  readonly messages: number
}

/** Who can hear whom. A host that is down neither answers nor forwards. */
export interface Overlay {
  /** Starts a query cycle in which the hosts marked 1 are up. */
  setOnline(online: Uint8Array): void
  neighbours(host: number): readonly number[]
  /** Whether a query from a host that is up arrives at another. */
  reaches(origin: number, host: number): boolean
  flood(origin: number, timeToLive: number): Flood
}

const DOWN = -1
const UNSEEN = -2

export class LinkedOverlay implements Overlay {
  readonly #links: readonly (readonly number[])[]
  readonly #timeToLive: number
  readonly #bestLinkedFirst: readonly number[]
  /** The best-linked host of each host's connected part, and the hops to it. */
  readonly #hub: Int32Array
  readonly #hopsToHub: Int32Array
  /** The hops from the origin of the latest flood. */
  readonly #hops: Int32Array
  readonly #beforeFlood: Int32Array
  #queryOrigin: number | undefined

  constructor(links: readonly (readonly number[])[], timeToLive: number) {
    this.#links = links
    this.#timeToLive = timeToLive
    this.#bestLinkedFirst = range(links.length).sort((a, b) => links[b].length - links[a].length)
    this.#hub = new Int32Array(links.length)
    this.#hopsToHub = new Int32Array(links.length)
    this.#hops = new Int32Array(links.length)
    this.#beforeFlood = new Int32Array(links.length)
  }

  setOnline(online: Uint8Array): void {
    for (let host = 0; host < online.length; host++) this.#beforeFlood[host] = online[host] ? UNSEEN : DOWN
    this.#queryOrigin = undefined
    this.#hub.fill(DOWN)
    this.#hopsToHub.set(this.#beforeFlood)
    for (const hub of this.#bestLinkedFirst) {
      if (this.#hopsToHub[hub] !== UNSEEN) continue
      this.#hub[hub] = hub
      for (const host of this.#spread(hub, online.length, this.#hopsToHub).reached) this.#hub[host] = hub
    }
  }

  neighbours(host: number): readonly number[] {
    return this.#links[host]
  }

  reaches(origin: number, host: number): boolean {
    if (this.#hub[origin] !== this.#hub[host]) return false
    // The way through the hub is nearly always short enough, which saves a flood for each query.
    if (this.#hopsToHub[origin] + this.#hopsToHub[host] <= this.#timeToLive) return true
    if (this.#queryOrigin !== origin) this.flood(origin, this.#timeToLive)
    return this.#hops[host] >= 0
  }

  flood(origin: number, timeToLive: number): Flood {
    this.#queryOrigin = timeToLive === this.#timeToLive ? origin : undefined
    this.#hops.set(this.#beforeFlood)
    return this.#spread(origin, timeToLive, this.#hops)
  }

  #spread(origin: number, timeToLive: number, hops: Int32Array): Flood {
    const queue = [origin]
    let messages = 0
    hops[origin] = 0
    for (const host of queue) {
      if (hops[host] === timeToLive) break
      // Nobody sends a message back the way it came.
      if (host !== origin) messages--
      for (const neighbour of this.#links[host]) {
        if (hops[neighbour] === DOWN) continue
        messages++
        if (hops[neighbour] !== UNSEEN) continue
        hops[neighbour] = hops[host] + 1
        queue.push(neighbour)
      }
    }
    return { reached: queue.slice(1), messages }
  }
}

/** Everyone is one hop from everyone, as with a tracker or a perfect search. */
export class CompleteOverlay implements Overlay {
  #online: Uint8Array = new Uint8Array()

  setOnline(online: Uint8Array): void {
    this.#online = online
  }

  neighbours(host: number): readonly number[] {
    return range(this.#online.length).filter((other) => other !== host)
  }

  reaches(_origin: number, host: number): boolean {
    return this.#online[host] === 1
  }

  flood(origin: number): Flood {
    const reached = this.neighbours(origin).filter((host) => this.#online[host])
    return { reached, messages: reached.length }
  }
}
