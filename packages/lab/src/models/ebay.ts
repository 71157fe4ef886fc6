// The defaults follow section II.D of the P2People paper: the distinct users whose latest vote, within six months, is
// positive. Aberer and Despotovic describe a sum over six months (`negatives=1`, `repeats=1`), and Zhou and Hwang a
// sum over all time.
import { DAY_SECONDS, type RatingsModel } from './model.ts'
import { PairTable } from './parts/pair-table.ts'
import { SlidingWindow } from './parts/sliding-window.ts'

interface Feedback {
  readonly to: number
  readonly time: number
  points: number
}

export const ebay: RatingsModel<'windowDays' | 'negatives' | 'repeats'> = {
  name: 'ebay',
  paper: "eBay's feedback score, a baseline as the P2People paper describes it",
  personal: false,
  parameters: {
    windowDays: { default: 183, min: 1, max: 1e6 },
    /** What a negative vote takes away. */
    negatives: { default: 0, min: 0, max: 1 },
    /** At 1, a user's earlier votes count too. */
    repeats: { default: 0, min: 0, max: 1 },
  },

  create({ parameters }, network) {
    const totals = new Map<number, number>()
    const pairs = new PairTable<{ latest?: Feedback }>(() => ({}))
    const window = new SlidingWindow<Feedback>(parameters.windowDays * DAY_SECONDS)

    const setPoints = (feedback: Feedback, points: number): void => {
      totals.set(feedback.to, (totals.get(feedback.to) ?? 0) + points - feedback.points)
      feedback.points = points
    }

    return {
      record({ from, to, value, time }) {
        const pair = pairs.at(from, to)
        if (pair.latest && parameters.repeats === 0) setPoints(pair.latest, 0)
        pair.latest = { to, time, points: 0 }
        setPoints(pair.latest, value < 0 ? -parameters.negatives : Math.sign(value))
        window.add(pair.latest)
        network?.send(1)
      },
      update(time) {
        for (const feedback of window.expire(time)) setPoints(feedback, 0)
      },
      scores(_observer, peers) {
        // One question to the central server, and its answer.
        network?.send(2)
        return peers.map((peer) => totals.get(peer) ?? 0)
      },
    }
  },
}
