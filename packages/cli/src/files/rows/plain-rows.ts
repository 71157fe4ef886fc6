import { CR, HASH, LF, PERCENT, QUOTE, SPACE, TAB, type TextCursor } from '../forms/text.ts'
import { MAX_LINE_BYTES } from '../limits.ts'
import { toSeconds } from '../spelling/dates.ts'
import type { Amounts } from './amounts.ts'
import { LabelCache } from './label-cache.ts'
import { INDEXED_DIGITS, type Peers } from './peers.ts'
import type { RatingList } from './rating-list.ts'
import type { Records } from './records.ts'

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30]
/** A double holds this many digits exactly, so one division by a power of ten rounds as `Number` does. */
const EXACT_DIGITS = 15
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`))
const NOT_PLAIN = -1

/**
 * The fast path: takes the rows that need no judgement straight from the bytes. It stops before any other row, and the
 * general path reads that one, so every error and notice comes from there.
 */
export class PlainRows {
  readonly #cursor: TextCursor
  readonly #peers: Peers
  readonly #values: Amounts
  readonly #list: RatingList
  readonly #labels: LabelCache
  readonly #width: number
  readonly #from: number
  readonly #to: number
  readonly #value: number
  readonly #time: number
  /** The cells that a row must have. */
  readonly #needed: number
  /** For each cell of the current row: its bytes, and its value if it is a short whole number, or else -1. */
  readonly #starts: Int32Array
  readonly #ends: Int32Array
  readonly #integers: Int32Array

  constructor(records: Records, cursor: TextCursor, peers: Peers, values: Amounts, list: RatingList) {
    const { columns, header, width } = records.layout
    this.#cursor = cursor
    this.#peers = peers
    this.#values = values
    this.#list = list
    this.#width = width
    this.#from = columns.from ?? -1
    this.#to = columns.to ?? -1
    this.#value = columns.value ?? -1
    this.#time = columns.time ?? -1
    this.#needed = Math.max(this.#from, this.#to, this.#value, this.#time) + 1
    this.#starts = new Int32Array(width)
    this.#ends = new Int32Array(width)
    this.#integers = new Int32Array(width)
    this.#labels = new LabelCache(cursor.bytes, (text) => {
      const cell = text.trim()
      return cell === '' || header?.cells.includes(cell) ? NOT_PLAIN : peers.numberOf(records.labelOf(cell))
    })
  }

  /** Reads up to `limit` rows, and returns how many. */
  read(limit: number): number {
    const cursor = this.#cursor
    let count = 0
    for (; count < limit; count++) {
      const next = this.#split(cursor.bytes, cursor.offset, cursor.delimiter)
      if (next === NOT_PLAIN || !this.#add()) break
      cursor.offset = next
      cursor.line++
    }
    return count
  }

  /** Finds the cells of the row at `start`, and returns where the next row starts. */
  #split(bytes: Buffer, start: number, delimiter: number): number {
    const limit = Math.min(bytes.length, start + MAX_LINE_BYTES) - 1
    const gap = delimiter === SPACE ? TAB : delimiter
    let at = start
    if (at >= limit) return NOT_PLAIN
    for (let column = 0; ; column++) {
      let byte = bytes[at]
      while (at < limit && (byte === SPACE || (byte === TAB && delimiter !== TAB))) byte = bytes[++at]
      if (column === 0 && (byte === HASH || byte === PERCENT)) return NOT_PLAIN

      const isQuoted = byte === QUOTE
      if (isQuoted && at < limit) byte = bytes[++at]
      const first = at
      let integer = 0
      for (; at < limit && (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) integer = (integer * 10 + byte - ZERO) | 0
      const digits = at - first
      if (isQuoted) while (at < limit && byte !== QUOTE && byte !== LF && byte !== CR) byte = bytes[++at]
      else while (at < limit && byte !== delimiter && byte !== gap && byte !== LF && byte !== CR) byte = bytes[++at]

      if (column < this.#width) {
        const isInteger =
          digits === at - first && digits <= INDEXED_DIGITS && (digits === 1 || (digits > 1 && bytes[first] !== ZERO))
        this.#starts[column] = first
        this.#ends[column] = at
        this.#integers[column] = isInteger ? integer : -1
      } else if (at > first) return NOT_PLAIN

      // The last row of a file is left to the general path, which spares this loop the end of the bytes.
      if (at >= limit || (isQuoted && (byte !== QUOTE || ++at >= limit))) return NOT_PLAIN
      byte = bytes[at++]
      if (byte === delimiter || byte === gap) continue
      if ((byte !== LF && byte !== CR) || column + 1 < this.#needed) return NOT_PLAIN
      return byte === CR && bytes[at] === LF ? at + 1 : at
    }
  }

  #add(): boolean {
    const value = this.#value < 0 ? 1 : this.#number(this.#value, this.#values.mark === '.')
    const time = this.#time < 0 ? 0 : toSeconds(this.#number(this.#time, true))
    if (Number.isNaN(value) || Number.isNaN(time)) return false
    const from = this.#peer(this.#from)
    const to = from === NOT_PLAIN ? NOT_PLAIN : this.#peer(this.#to)
    if (to === NOT_PLAIN) return false
    this.#list.add(from, to, value, time)
    return true
  }

  #peer(column: number): number {
    if (this.#integers[column] >= 0) return this.#peers.numberOfInteger(this.#integers[column])
    const start = this.#starts[column]
    return start === this.#ends[column] ? NOT_PLAIN : this.#labels.get(start, this.#ends[column])
  }

  /** A cell of digits, with perhaps a minus and a point; NaN for any other. */
  #number(column: number, mayHavePoint: boolean): number {
    if (this.#integers[column] >= 0) return this.#integers[column]
    const { bytes } = this.#cursor
    const start = this.#starts[column]
    const end = this.#ends[column]
    const first = bytes[start] === MINUS ? start + 1 : start
    let point = -1
    let number = 0
    for (let at = first; at < end; at++) {
      const digit = bytes[at] - ZERO
      if (digit >>> 0 < 10) number = number * 10 + digit
      else if (bytes[at] === POINT && mayHavePoint && point < 0 && at > first && at < end - 1) point = at
      else return Number.NaN
    }
    const digits = end - first - (point < 0 ? 0 : 1)
    if (digits < 1 || digits > 40) return Number.NaN
    if (digits > EXACT_DIGITS) return Number(bytes.toString('latin1', start, end))
    return (first > start ? -number : number) / POWERS_OF_TEN[point < 0 ? 0 : end - point - 1]
  }
}
