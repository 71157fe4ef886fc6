const SLOT_SIZE = 4
const [HASH, START, LENGTH, PEER] = [0, 1, 2, 3]

/** Remembers which peer a run of a file's bytes names, so that a label becomes a string only at its first mention. */
export class LabelCache {
  readonly #bytes: Buffer
  readonly #resolve: (cell: string) => number
  /** Open addressing. A slot whose length is 0 is free. */
  #slots = new Int32Array(1024 * SLOT_SIZE)
  #count = 0
  /** Unknown to whoever wrote the file, so that its labels cannot be made to collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0

  constructor(bytes: Buffer, resolve: (cell: string) => number) {
    this.#bytes = bytes
    this.#resolve = resolve
  }

  /** What `resolve` said of the bytes from `start` up to `end`, of which there must be some. */
  get(start: number, end: number): number {
    const bytes = this.#bytes
    const slots = this.#slots
    const length = end - start
    let hash = this.#seed
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193)
    hash ^= hash >>> 15

    const mask = slots.length - 1
    let slot = (hash << 2) & mask
    for (; slots[slot + LENGTH] !== 0; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot + HASH] !== hash || slots[slot + LENGTH] !== length) continue
      const known = slots[slot + START]
      let same = 0
      while (same < length && bytes[known + same] === bytes[start + same]) same++
      if (same === length) return slots[slot + PEER]
    }

    const peer = this.#resolve(bytes.toString('utf8', start, end))
    slots[slot + HASH] = hash
    slots[slot + START] = start
    slots[slot + LENGTH] = length
    slots[slot + PEER] = peer
    if (++this.#count * 2 * SLOT_SIZE > slots.length) this.#grow()
    return peer
  }

  #grow(): void {
    const old = this.#slots
    const slots = new Int32Array(old.length * 2)
    const mask = slots.length - 1
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + LENGTH] === 0) continue
      let slot = (old[from + HASH] << 2) & mask
      while (slots[slot + LENGTH] !== 0) slot = (slot + SLOT_SIZE) & mask
      for (let field = 0; field < SLOT_SIZE; field++) slots[slot + field] = old[from + field]
    }
    this.#slots = slots
  }
}
