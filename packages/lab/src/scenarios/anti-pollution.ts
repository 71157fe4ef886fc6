import { higherFinding } from '../findings.ts'
import { antiPollution } from '../models/anti-pollution/index.ts'
import type { Model } from '../models/model.ts'
import { none } from '../models/none.ts'
import type { Overrides } from '../settings.ts'
import { simulate } from '../simulation/experiment.ts'
import { IDEAL_NETWORK } from './parts/ideal-network.ts'
import type { Scenario } from './scenario.ts'

const SETTINGS: Overrides = {
  ...IDEAL_NETWORK,
  goodPeers: 900,
  attackers: 100,
  // 40 good peers and the polluters start with the 10,000 copies.
  freeRiders: 1 - 40 / 900,
  filesPerPeer: 71,
  categories: 50,
  filesPerCategory: 25,
  minUptime: 0,
  attackersAlwaysUp: false,
  cycles: 10,
  queryCycles: 2,
  runs: 1,
}

/** No weight for downloads, no recommendations and no isolation: votes count only by how alike their voters vote. */
const VOTES_ALONE: Overrides = {
  'anti-pollution.eta': 0,
  'anti-pollution.epsilon': 0,
  'anti-pollution.minThreshold': 0,
  'anti-pollution.maxThreshold': 0,
}

export const antiPollutionScenario: Scenario = {
  name: 'anti-pollution',
  models: [antiPollution],
  system:
    "Peers vote on versions of a file, and each vote counts by the voter's reputation. A source's n-th fake cancels " +
    '2n² good uploads, and a peer under the threshold is neither heard, used nor served.',
  setup: '900 good peers and 100 polluters, half of them up; 50 titles of 50 versions; 10 days',
  notes:
    'The paper plots clean downloads by day and states only which curve rises first, so we compare the means over ' +
    "the run. Credence, its baseline, is stood in for by the same model with object votes alone. The paper's " +
    "polluters cast no false votes, so the first vote on a version settles it, and neither vigilance nor peers' " +
    "reputations have much to add. Half of a title's versions are polluted, a peer that is up asks twice a day, " +
    'and free riders share like other good peers.',

  run(overrides) {
    const clean = (model: Model, settings: Overrides): number => {
      const experiment = { threat: 'pollution', models: [model], settings: { ...SETTINGS, ...overrides, ...settings } }
      return 1 - (simulate(experiment)[0].inauthentic ?? Number.NaN)
    }
    const half = clean(antiPollution, { vigilance: 0.5 })
    const votesAlone = clean(antiPollution, { vigilance: 0.5, ...VOTES_ALONE })
    return [
      higherFinding('Clean downloads at full vigilance, against half', clean(antiPollution, { vigilance: 1 }), half),
      higherFinding('At half vigilance, against object votes alone', half, votesAlone),
      higherFinding('At half vigilance, against no reputation', half, clean(none, { vigilance: 0.5 })),
    ]
  },
}
