import type { RatingsModel } from './model.ts'

export const none: RatingsModel = {
  name: 'none',
  paper: 'No reputation: the baseline, which chooses at random',
  personal: false,
  policy: 'random',
  create: () => ({ scores: (_observer, peers) => peers.map(() => 1) }),
}
