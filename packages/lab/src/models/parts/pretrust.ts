import { sum } from '../../lists.ts'
import type { Context } from '../model.ts'

/** The distribution `p`: the pre-trusted peers' weights, or uniform when there are none, adding up to 1. */
export function pretrustVector({ peerCount, pretrust }: Pick<Context, 'peerCount' | 'pretrust'>): Float64Array {
  const p = new Float64Array(peerCount())
  if (pretrust.size === 0) return p.fill(1 / p.length)
  const total = sum(pretrust.values())
  for (const [peer, weight] of pretrust) p[peer] = weight / total
  return p
}
