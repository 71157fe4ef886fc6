import { type Finding, lowerFinding, percent } from '../findings.ts'
import { range } from '../lists.ts'
import { aarep } from '../models/aarep.ts'
import { gini } from '../models/gini.ts'
import type { Model, RatingsModel } from '../models/model.ts'
import { sample } from '../random.ts'
import type { Overrides } from '../settings.ts'
import { goodPeersSuccess, meanOverRuns, setupOf } from '../simulation/runs.ts'
import { evenFiles, IDEAL_NETWORK } from './parts/ideal-network.ts'
import { Trial } from './parts/trial.ts'
import type { Scenario } from './scenario.ts'

const PEERS = 128

/** 11 query cycles at this rate make the paper's 700 transactions. */
const SETTINGS: Overrides = {
  ...IDEAL_NETWORK,
  ...evenFiles(2000),
  filesPerPeer: 125,
  everyFileHeld: true,
  reshare: true,
  goodError: 0.05,
  attackersAsUsers: true,
  minQueryRate: 0.5,
  maxQueryRate: 0.5,
  cycles: 11,
  queryCycles: 1,
  runs: 10,
}

/** The mean of all ratings, with or without proof of a transaction. */
const meanTrust: RatingsModel = {
  ...gini,
  name: 'mean-trust',
  create(context) {
    const reputation = gini.create({ ...context, parameters: { alpha: 0 } })
    return { ...reputation, record: (rating) => reputation.record?.({ ...rating, acknowledged: true }) }
  },
}

/** The paper's equation 7, from which it starts: similarity with no decay, filter or certificates. */
const SIMILARITY_ALONE: Overrides = {
  'aarep.lambda': 1,
  'aarep.alpha': 1,
  'aarep.beta': 0,
  'aarep.theta': 0,
  'aarep.certificates': 0,
}

/** Section 4.2.1: what a good peer thinks of one that serves well and badly by turns, as all trade at random. */
function trustInTraitor(model: Model, phases: number, overrides: Overrides): number {
  const setup = setupOf('oscillation', model, { ...SETTINGS, ...overrides })
  const [traitor, observer, tradesPerPhase] = [0, 1, 200]
  return meanOverRuns(setup, (run) => {
    const trial = new Trial(setup, PEERS, run)
    const customers = range(PEERS).slice(1)
    for (let trade = 0; trade < phases * tradesPerPhase; trade++) {
      const [customer, provider] = sample(customers, 2, trial.random)
      const slips = (): boolean => trial.random() < setup.settings.goodError
      trial.rate(customer, provider, !slips())
      trial.rate(customer, traitor, slips() !== (Math.floor(trade / tradesPerPhase) % 2 === 0))
    }
    return trial.reputation.scores(observer, [traitor])[0]
  })
}

export const aarepScenario: Scenario = {
  name: 'aarep',
  models: [aarep],
  system:
    "A source's customers count by how alike they and the asker have rated common providers, and not at all below a " +
    "threshold. Ratings decay by order, and count only with the provider's signed certificate.",
  setup: '128 peers with 125 of 2,000 files each, 40% malicious, after 700 transactions',
  notes:
    'Failures are those of good peers. After 700 transactions few peers have a provider in common, so similarity ' +
    "has little to go on. PeerTrust, one of the paper's baselines, is stood in for by AARep with similarity " +
    'alone. A traitor makes 200 good uploads and 200 bad ones. Accomplices sign any certificate for each other, ' +
    'so certificates stop invented blame but not invented praise.',

  run(overrides) {
    const failures = (threat: string, model: Model, settings: Overrides = {}, share = 0.4): number => {
      const attackers = Math.round(PEERS * share)
      const all = { ...SETTINGS, attackers, goodPeers: PEERS - attackers, ...overrides, ...settings }
      return 1 - goodPeersSuccess(setupOf(threat, model, all))
    }
    const under = (threat: string): Finding[] => {
      const ours = failures(threat, aarep)
      return [
        lowerFinding(`Failures under ${threat}, against the mean rating`, ours, failures(threat, meanTrust)),
        lowerFinding('Against similarity alone', ours, failures(threat, aarep, SIMILARITY_ALONE)),
        lowerFinding('With a threshold of 0.5, against 0.3', ours, failures(threat, aarep, { 'aarep.theta': 0.3 })),
      ]
    }
    const traitor = (claim: string, phases: number): Finding =>
      lowerFinding(claim, trustInTraitor(aarep, phases, overrides), trustInTraitor(meanTrust, phases, overrides))
    const fooled = failures('conspiracy', meanTrust, {}, 0.6)
    return [
      {
        claim: 'Failures by the mean rating, with 60% conspiring',
        paper: 'near 100%',
        ours: percent(fooled),
        reproduced: fooled >= 0.9,
      },
      ...under('conspiracy'),
      ...under('fabrication'),
      traitor('Trust in a traitor, against its mean rating', 2),
      traitor('The same, after it has served well again', 3),
    ]
  },
}
