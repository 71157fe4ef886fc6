import { type Finding, isNear, lowerFinding, percent, shareFinding } from '../findings.ts'
import { eigentrust } from '../models/eigentrust.ts'
import {
  badness,
  inverseEigentrust,
  inverseThreshold,
  supporters,
  truncatedPagerank,
} from '../models/link-metrics/index.ts'
import type { Model } from '../models/model.ts'
import type { Overrides } from '../settings.ts'
import { type Result, simulate } from '../simulation/experiment.ts'
import type { Scenario } from './scenario.ts'

/** Section 7, at the row of Table 1 for 50% malicious. */
const NETWORK: Overrides = {
  goodPeers: 100,
  pretrustedPeers: 5,
  goodError: 0.02,
  malicious: 0.5,
  cycles: 50,
  warmUp: 0.3,
  runs: 6,
  // The paper's 0.001, for these 210 peers.
  'truncated-pagerank.threshold': 0.21,
}

/** Inauthentic downloads with EigenTrust alone, and with badness and dishonesty. */
const TABLE_1 = [
  { name: 'A', threat: 'A', alone: 0.085, gated: 0.02 },
  { name: 'B', threat: 'B', alone: 0.1, gated: 0.02 },
  { name: 'C', threat: 'C', alone: 0.22, gated: 0.02 },
  { name: 'D', threat: 'D', alone: 0.56, gated: 0.02 },
  { name: 'A′', threat: 'A', truthful: true, alone: 0.08, gated: 0.07 },
  { name: 'C′', threat: 'C', truthful: true, alone: 0.09, gated: 0.07 },
  { name: 'D+A′', threat: 'D', truthful: true, alone: 0.3, gated: 0.08 },
  { name: 'D+C′', threat: 'H', truthful: true, alone: 0.09, gated: 0.06 },
  { name: 'G', threat: 'G', alone: 0.36, gated: 0.02 },
  { name: 'H', threat: 'H', alone: 0.07, gated: 0.02 },
]

const fakes = ({ inauthentic = Number.NaN }: Result): number => inauthentic

export const linkMetricsScenario: Scenario = {
  name: 'link-metrics',
  models: [badness, inverseEigentrust, inverseThreshold, truncatedPagerank, supporters],
  system:
    'A peer keeps its EigenTrust value only if it passes a second test: few complaints from trusted peers and no ' +
    'praise for those with many (`badness`), trust on the reversed graph, rank from far away, or enough supporters.',
  setup: '100 good and 5 pre-trusted peers that err 2% of the time, and as many attackers, in 6 runs of 50 cycles',
  notes:
    'The rows for `badness` are judged by its own figure, so a lower one misses too. Spies do far less harm here ' +
    "than in the paper, [as they do in EigenTrust's own](simulator.md#spies). That leaves the other four tests " +
    'nothing to stop, so for their rows spies offer the top 5% of files. The paper gives no settings for ' +
    '`supporters`.',

  run(overrides) {
    const under = (threat: string, model: Model, settings: Overrides = {}): Result =>
      simulate({ threat, models: [model], settings: { ...NETWORK, ...overrides, ...settings } })[0]
    const rows = TABLE_1.map((paper) => {
      const [alone, gated] = [eigentrust, badness].map((model) =>
        under(paper.threat, model, { truthful: paper.truthful }),
      )
      return { paper, alone, gated }
    })
    const better = rows.filter(({ alone, gated }) => fakes(gated) <= fakes(alone)).length
    const spies = rows[TABLE_1.findIndex(({ name }) => name === 'D')]
    const againstEigenTrust = (threat: string, models: Model[], settings: Overrides = {}): Finding[] => {
      const [alone, ...gated] = [eigentrust, ...models].map((model) =>
        fakes(under(threat, model, { spyAnswers: 0.05, ...settings })),
      )
      return models.map(({ name }, index) =>
        lowerFinding(`Fakes under ${threat} with ${name}, against EigenTrust`, gated[index], alone),
      )
    }
    const direct = { 'truncated-pagerank.inverse': 0, 'supporters.inverse': 0 }

    return [
      ...rows.map(
        ({ paper, alone, gated }): Finding => ({
          claim: `Fakes under ${paper.name} with badness (and without)`,
          paper: `${percent(paper.gated)} (${percent(paper.alone)})`,
          ours: `${percent(fakes(gated))} (${percent(fakes(alone))})`,
          reproduced: isNear(fakes(gated), paper.gated),
        }),
      ),
      {
        claim: 'Threats under which it is no worse than EigenTrust',
        paper: 'all 10',
        ours: `${better}`,
        reproduced: better === rows.length,
      },
      shareFinding('Fakes under D with EigenTrust', spies.paper.alone, fakes(spies.alone)),
      ...againstEigenTrust('D', [inverseEigentrust, inverseThreshold, truncatedPagerank, supporters]),
      ...againstEigenTrust('G', [truncatedPagerank, supporters], direct),
    ]
  },
}
