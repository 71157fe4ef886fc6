import { spread, type Transitions, uniform, type Walk, walk } from '../parts/walk.ts'

export interface Aggregation {
  readonly alpha: number
  readonly epsilon: number
  /** Whether a step takes `S = R²`. With `α > 0` that changes the scores as well as the speed. */
  readonly lookAhead: boolean
}

/**
 * Algorithm 3, or with no power nodes Algorithm 2. As printed, Algorithm 3 gathers the neighbours' rows and then iterates
 * with `R`; we use `R²` as section 5.1 says. The paper leaves empty rows undefined, and here they are uniform.
 */
export function aggregate(R: Transitions, powerNodes: readonly number[], options: Aggregation): Walk {
  const start = uniform(R.peerCount)
  const restart = new Float64Array(R.peerCount)
  for (const node of powerNodes) restart[node] = 1 / powerNodes.length
  const hop = (v: Float64Array): Float64Array => spread(R, v, start)
  const alpha = powerNodes.length > 0 ? options.alpha : 0
  return walk(options.lookAhead ? (v) => hop(hop(v)) : hop, { start, restart, alpha, epsilon: options.epsilon })
}

/** The locality-preserving hash of section 5.2: a higher reputation lies further along the ring. */
export function localityHash(v: number, ringSize: number): number {
  return v * ringSize
}

/**
 * Algorithm 1: the `m` most reputable candidates. Each score is sent to its place on a ring of evenly spaced peers, a
 * search walks down from the top until it has met `m`, and their managers are told.
 */
export function elect(
  v: Float64Array,
  candidates: readonly number[],
  m: number,
): { nodes: number[]; messages: number } {
  const nodes = candidates.toSorted((a, b) => v[b] - v[a]).slice(0, m)
  const lowest = nodes.length > 0 ? v[nodes[nodes.length - 1]] : 0
  const walked = v.length - Math.ceil(localityHash(lowest, v.length))
  return { nodes, messages: candidates.length + walked + nodes.length }
}
