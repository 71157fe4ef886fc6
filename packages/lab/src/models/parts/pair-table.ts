const NOTHING: readonly never[] = []

/** A model's own record for each pair of peers. It is sparse, and quick to walk from either side. */
export class PairTable<Entry> {
  readonly #open: (from: number, to: number) => Entry
  readonly #index: Map<number, Entry>[] = []
  readonly #byRater: Entry[][] = []
  readonly #bySubject: Entry[][] = []

  constructor(open: (from: number, to: number) => Entry) {
    this.#open = open
  }

  get(from: number, to: number): Entry | undefined {
    return this.#index[from]?.get(to)
  }

  /** The pair's entry, which is made if there is none. */
  at(from: number, to: number): Entry {
    const known = this.get(from, to)
    if (known !== undefined) return known
    const entry = this.#open(from, to)
    this.#index[from] ??= new Map()
    this.#index[from].set(to, entry)
    this.#byRater[from] ??= []
    this.#byRater[from].push(entry)
    this.#bySubject[to] ??= []
    this.#bySubject[to].push(entry)
    return entry
  }

  by(rater: number): readonly Entry[] {
    return this.#byRater[rater] ?? NOTHING
  }

  /** In the order in which the raters first came. */
  about(subject: number): readonly Entry[] {
    return this.#bySubject[subject] ?? NOTHING
  }
}
