// Equation 1 of the P2People paper. The level takes no notice of whether an upload was any good.
import type { NetworkModel } from './model.ts'

/** Keeps the level finite for a peer that has downloaded nothing. */
const LEAST_DOWNLOADED_MB = 1

export const kazaa: NetworkModel<'ratedWeight'> = {
  name: 'kazaa',
  paper: "Kazaa's participation level, a baseline as the P2People paper describes it",
  personal: false,
  policy: 'highest',
  needs: 'file sizes',
  /** How many times an upload counts when its owner has rated the file. */
  parameters: { ratedWeight: { default: 2, min: 1, max: 100 } },

  create({ parameters }) {
    const uploaded = new Map<number, number>()
    const downloaded = new Map<number, number>()
    const ratedFiles = new Map<number, Set<number | undefined>>()

    return {
      record({ from, to, size, file }) {
        const weight = ratedFiles.get(to)?.has(file) ? parameters.ratedWeight : 1
        uploaded.set(to, (uploaded.get(to) ?? 0) + weight * size)
        downloaded.set(from, (downloaded.get(from) ?? 0) + size)
        ratedFiles.set(from, (ratedFiles.get(from) ?? new Set<number | undefined>()).add(file))
      },
      scores: (_observer, peers) =>
        peers.map(
          (peer) => (100 * (uploaded.get(peer) ?? 0)) / Math.max(downloaded.get(peer) ?? 0, LEAST_DOWNLOADED_MB),
        ),
    }
  },
}
