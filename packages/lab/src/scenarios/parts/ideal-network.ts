import type { Overrides } from '../../settings.ts'

/** Peers that are always up, reach everyone, and ask once in each query cycle. */
export const IDEAL_NETWORK = {
  overlay: 'complete',
  pretrustedPeers: 0,
  pretrustedAnswers: 0,
  attackerAnswers: 0,
  freeRiders: 0,
  goodError: 0,
  minUptime: 1,
  minQueryRate: 1,
  maxQueryRate: 1,
  maxAttempts: 1,
  warmUp: 0,
} satisfies Overrides

/** So many files, all equally popular with everyone. */
export function evenFiles(count: number): Overrides {
  return { categories: 1, interests: 1, filesPerCategory: count, fileZipf: 0 }
}
