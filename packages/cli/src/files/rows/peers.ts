import { MAX_PEERS } from '../limits.ts'
import { quoted, type Source } from '../source.ts'

/** Labels that are whole numbers of up to this many digits index an array, which is much faster than a map. */
export const INDEXED_DIGITS = 7
const INDEXED = new RegExp(`^(?:0|[1-9]\\d{0,${INDEXED_DIGITS - 1}})$`)

/** Numbers the peers in the order of their first mention. */
export class Peers {
  readonly labels: string[] = []
  readonly #byText = new Map<string, number>()
  /** One more than the peer's number, or 0. */
  #byInteger = new Int32Array(0)
  readonly #source: Source

  constructor(source: Source) {
    this.#source = source
  }

  numberOf(label: string): number {
    if (INDEXED.test(label)) return this.numberOfInteger(Number(label))
    let peer = this.#byText.get(label)
    if (peer === undefined) {
      peer = this.#add(label)
      this.#byText.set(label, peer)
    }
    return peer
  }

  numberOfInteger(label: number): number {
    const known = label < this.#byInteger.length ? this.#byInteger[label] : 0
    return known > 0 ? known - 1 : this.#addInteger(label)
  }

  /** Labels are text, but some pairs of them are more likely one peer that was spelled in two ways. */
  noteLookalikes(): void {
    const has = (label: string): boolean =>
      INDEXED.test(label) ? this.#byInteger[Number(label)] > 0 : this.#byText.has(label)
    for (const label of this.#byText.keys()) {
      const plainer = label.toLowerCase().replace(/^(\d+)\.0$/, '$1')
      if (/^\d[.,]\d+e\+\d\d$/.test(plainer)) {
        this.#source.notice(
          `${quoted(label)} looks like a long ID that a spreadsheet rounded; such peers may have merged`,
        )
        return
      }
      if (plainer !== label && has(plainer)) {
        this.#source.notice(`${quoted(label)} and ${quoted(plainer)} count as two peers`)
        return
      }
    }
  }

  #addInteger(label: number): number {
    if (label >= this.#byInteger.length) {
      const larger = new Int32Array(2 * label + 1)
      larger.set(this.#byInteger)
      this.#byInteger = larger
    }
    this.#byInteger[label] = this.#add(String(label)) + 1
    return this.#byInteger[label] - 1
  }

  #add(label: string): number {
    if (this.labels.length === MAX_PEERS) throw this.#source.error(`more peers than the limit of ${MAX_PEERS}`)
    return this.labels.push(label) - 1
  }
}
