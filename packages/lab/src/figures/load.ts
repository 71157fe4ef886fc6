import { percent, shareFinding } from '../findings.ts'
import { mean, range } from '../lists.ts'
import { eigentrust } from '../models/eigentrust.ts'
import type { Policy } from '../models/model.ts'
import type { Chart, Series } from '../plots/chart.ts'
import type { Overrides } from '../settings.ts'
import { measureRuns, setupOf } from '../simulation/runs.ts'
import type { Figure } from './figure.ts'

const SETUP = { goodPeers: 20, pretrustedPeers: 0, attackers: 0, cycles: 20, warmUp: 0 }

/** Each peer's share of the uploads, busiest first. Ranking lets runs be averaged, as each has its own busiest peer. */
function loadByRank(policy: Policy, overrides: Overrides): number[] {
  const setup = setupOf('A', eigentrust, { ...overrides, ...SETUP, policy })
  const runs = measureRuns(setup, ({ uploads, measured }) =>
    [...uploads].map((count) => count / Math.max(measured.downloads, 1)).sort((a, b) => b - a),
  )
  return range(SETUP.goodPeers).map((rank) => mean(runs.map((shares) => shares[rank])))
}

export function loadStudy(overrides: Overrides): Figure[] {
  const random = loadByRank('random', overrides)
  const highest = loadByRank('highest', overrides)
  const proportional = loadByRank('proportional', overrides)

  const bars = (name: string, shares: number[]): Series => ({
    name,
    mark: 'bars',
    points: shares.map((y, rank) => ({ x: rank + 1, y })),
  })
  const chart = (title: string, ...series: Series[]): Chart => ({
    title,
    subtitle: '20 good peers, none pre-trusted',
    x: { label: 'Peers, busiest first' },
    y: { label: 'Share of all uploads', scale: 'percent' },
    series: [bars('Random choice', random), ...series],
  })
  const peak = (shares: number[]): string => `${percent(shares[0])} (random: ${percent(random[0])})`

  return [
    {
      number: 3,
      chart: chart('Load by choice of the most trusted', bars('Highest trust', highest)),
      findings: [
        {
          claim: 'Busiest peer, by highest trust',
          paper: 'far above random',
          ours: peak(highest),
          reproduced: highest[0] > 1.25 * random[0],
        },
      ],
    },
    {
      number: 4,
      chart: chart('Load by choice in proportion', bars('In proportion', proportional), bars('Highest trust', highest)),
      findings: [
        {
          claim: 'Busiest peer, in proportion',
          paper: 'close to random',
          ours: peak(proportional),
          reproduced: proportional[0] - random[0] < highest[0] - proportional[0],
        },
        shareFinding("A well-trusted peer's load (ours: the busiest)", 0.08, proportional[0]),
      ],
    },
  ]
}
