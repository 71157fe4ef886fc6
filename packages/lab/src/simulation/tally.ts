/** What happened to good peers in one cycle, or in several together. */
export interface Tally {
  queries: number
  /** Queries that ended with an authentic file. */
  satisfied: number
  downloads: number
  fakes: number
  megabytes: number
  fakeMegabytes: number
  /** The authentic files that attackers served: what their attack costs them. */
  authenticFromAttackers: number
  /** Sent by the model, for anyone. The search itself is the same under every model and is left out. */
  messages: number
}

export function emptyTally(): Tally {
  return {
    queries: 0,
    satisfied: 0,
    downloads: 0,
    fakes: 0,
    megabytes: 0,
    fakeMegabytes: 0,
    authenticFromAttackers: 0,
    messages: 0,
  }
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  const total = emptyTally()
  for (const key of Object.keys(total) as (keyof Tally)[]) {
    for (const tally of tallies) total[key] += tally[key]
  }
  return total
}

/** The counts of the chosen cycles, added up over the runs. */
export function tallyOver(runs: readonly (readonly Tally[])[], first?: number, end?: number): Tally {
  return sumTallies(runs.flatMap((cycles) => cycles.slice(first, end)))
}

export const fakeShare = ({ fakes, downloads }: Tally): number => (downloads > 0 ? fakes / downloads : 0)
