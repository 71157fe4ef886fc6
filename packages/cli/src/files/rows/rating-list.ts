import { MAX_RATINGS } from '../limits.ts'
import type { Source } from '../source.ts'

/** Ratings as they are read, in columns that grow. */
export class RatingList {
  from: Int32Array
  to: Int32Array
  value: Float64Array
  time: Float64Array | undefined
  length = 0
  selfRatings = 0
  readonly #source: Source

  constructor(capacity: number, isTimed: boolean, source: Source) {
    this.from = new Int32Array(capacity)
    this.to = new Int32Array(capacity)
    this.value = new Float64Array(capacity)
    this.time = isTimed ? new Float64Array(capacity) : undefined
    this.#source = source
  }

  add(from: number, to: number, value: number, time: number): void {
    const isSelf = from === to
    this.selfRatings += isSelf ? 1 : 0
    if (isSelf) return
    const row = this.length++
    if (row === this.from.length) this.#grow()
    this.from[row] = from
    this.to[row] = to
    this.value[row] = value
    if (this.time !== undefined) this.time[row] = time
  }

  #grow(): void {
    if (this.length > MAX_RATINGS) throw this.#source.error(`more ratings than the limit of ${MAX_RATINGS}`)
    const larger = new RatingList(Math.min(this.length * 2, MAX_RATINGS), this.time !== undefined, this.#source)
    larger.from.set(this.from)
    larger.to.set(this.to)
    larger.value.set(this.value)
    larger.time?.set(this.time ?? [])
    Object.assign(this, { from: larger.from, to: larger.to, value: larger.value, time: larger.time })
  }
}
