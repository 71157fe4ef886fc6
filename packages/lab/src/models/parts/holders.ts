import type { Random } from '../../random.ts'

/** Draws the distinct peers, numbered below `peerCount`, that store some data. */
export function drawHolders(count: number, peerCount: number, random: Random, except?: number): number[] {
  const holders = new Set<number>()
  const size = Math.min(Math.round(count), peerCount - 1)
  while (holders.size < size) {
    const peer = Math.floor(random() * peerCount)
    if (peer !== except) holders.add(peer)
  }
  return [...holders]
}
