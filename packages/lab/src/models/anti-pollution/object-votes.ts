import { PairTable } from '../parts/pair-table.ts'

const NO_VOTES: ReadonlyMap<number, number> = new Map()

/** Each peer's vote of 1 or -1 on the versions that it has downloaded, and how alike two peers vote. */
export class ObjectVotes {
  readonly #byVersion = new Map<number, Map<number, number>>()
  /** Under the lower peer of the two: the versions that both voted on, and on how many they differ. */
  readonly #overlaps = new PairTable(() => ({ common: 0, differing: 0 }))

  cast(voter: number, version: number, vote: number): void {
    const votes = this.#byVersion.get(version) ?? new Map<number, number>()
    this.#byVersion.set(version, votes)
    const before = votes.get(voter)
    if (before === vote) return
    for (const [other, theirs] of votes) {
      if (other === voter) continue
      const overlap = this.#overlaps.at(Math.min(voter, other), Math.max(voter, other))
      if (before === undefined) overlap.common++
      else if (before !== theirs) overlap.differing--
      if (vote !== theirs) overlap.differing++
    }
    votes.set(voter, vote)
  }

  /** By voter. */
  on(version: number): ReadonlyMap<number, number> {
    return this.#byVersion.get(version) ?? NO_VOTES
  }

  /** V_ij, which is 0.5 for peers with no version in common. */
  similarity(i: number, j: number): number {
    const overlap = this.#overlaps.get(Math.min(i, j), Math.max(i, j))
    return overlap ? 1 - overlap.differing / overlap.common : 0.5
  }
}

export interface Weighted {
  readonly value: number
  /** The observer's local reputation of whoever gave the value. */
  readonly reputation: number
}

/** An object's reputation from votes, or ID from recommendations: 0 unless someone reaches the threshold. */
export function averageByReputation(values: readonly Weighted[], threshold: number): number {
  let sum = 0
  let weights = 0
  for (const { value, reputation } of values) {
    if (reputation < threshold) continue
    sum += value * reputation
    weights += reputation
  }
  return weights > 0 ? sum / weights : 0
}
