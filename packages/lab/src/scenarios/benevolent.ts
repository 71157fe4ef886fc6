import { type Finding, isNear, lowerFinding, percent } from '../findings.ts'
import { mean, range } from '../lists.ts'
import { Benevolent, benevolent } from '../models/benevolent.ts'
import type { Rating } from '../models/model.ts'
import { none } from '../models/none.ts'
import { withRole } from '../network/hosts.ts'
import { seededRandom } from '../random.ts'
import type { Overrides } from '../settings.ts'
import type { Setup } from '../simulation/run.ts'
import { measureRuns, runWithRatings, setupOf } from '../simulation/runs.ts'
import { fakeShare, tallyOver } from '../simulation/tally.ts'
import type { Scenario } from './scenario.ts'

/** Lets every rater through, which leaves EigenTrust on the same local trust. */
const UNFILTERED = { minTransactions: 0, localThreshold: -1, minContribution: 0, maxRequests: 1e9 }

/** The values with and without the filter, on the ratings of a network that chose at random. */
function bothWays(overrides: Overrides): { values: number[]; iterations: number }[][] {
  const setup = setupOf('A', benevolent, overrides)
  return range(setup.settings.runs).map((index) => {
    const { ratings, population } = runWithRatings(setupOf('A', none, overrides), index)
    const pretrust = new Map(withRole(population.hosts, 'pretrusted').map((peer) => [peer, 1]))
    return [{}, UNFILTERED].map((filter) => {
      const parameters = { ...setup.parameters, ...filter, evictBelow: 0 }
      return converge(ratings, population.peers.length, pretrust, parameters)
    })
  })
}

function converge(
  ratings: readonly Rating[],
  peerCount: number,
  pretrust: ReadonlyMap<number, number>,
  parameters: Setup['parameters'],
): { values: number[]; iterations: number } {
  const reputation = new Benevolent({ peerCount: () => peerCount, pretrust, parameters, random: seededRandom(1) })
  for (const rating of ratings) reputation.record(rating)
  reputation.update()
  return { values: reputation.scores(0, range(peerCount)), iterations: reputation.iterations }
}

function evictionFindings(settings: Overrides): Finding[] {
  const runs = measureRuns(setupOf('A', benevolent, settings), ({ reputation, population, cycles }) => {
    const evicted = range(population.peers.length).filter((peer) => reputation.verdict?.(0, peer) === 'suspect')
    return { cycles, evicted: evicted.length, attackers: evicted.filter((peer) => population.isAttacker(peer)).length }
  })
  const [evicted, attackers] = [mean(runs.map((run) => run.evicted)), mean(runs.map((run) => run.attackers))]
  const without = measureRuns(setupOf('A', none, settings), ({ cycles }) => cycles)
  return [
    {
      claim: 'The peers below the threshold are those that upload fakes',
      paper: 'all 38',
      ours: `${attackers.toFixed(1)} of ${evicted.toFixed(1)}`,
      reproduced: evicted > 0 && isNear(attackers / evicted, 1),
    },
    lowerFinding(
      'Inauthentic downloads, against no reputation',
      fakeShare(tallyOver(runs.map((run) => run.cycles))),
      fakeShare(tallyOver(without)),
    ),
  ]
}

export const benevolentScenario: Scenario = {
  name: 'benevolent',
  models: [benevolent],
  system:
    'EigenTrust in which a peer gains trust only from raters that have dealt with it repeatedly, served it well, ' +
    'upload more than they download and do not flood it with requests. Peers that stay below a threshold are evicted.',
  setup: '100 peers with a tracker, 40 of them under threat A; 10 peers for the iterations',
  notes:
    'The paper gives no constant, nor its number of attackers, so its count of 38 cannot be checked. With our ' +
    'constants, good peers are evicted too: the filter drops the raters that upload less than they download, and ' +
    'with them the trust that they would pass on.',

  run(overrides) {
    const settings: Overrides = { overlay: 'complete', goodPeers: 57, malicious: 0.4, ...overrides }
    const compared = bothWays(settings).flatMap(([filtered, all]) =>
      filtered.values.map((value, peer) => ({ value, full: all.values[peer] })),
    )
    // Each is within epsilon of its solution.
    const higher = compared.filter(({ value, full }) => value > full + 2e-6).length
    const kept = mean(compared.map(({ value }) => value)) / mean(compared.map(({ full }) => full))
    const small = bothWays({ ...settings, goodPeers: 5, pretrustedPeers: 1 })
    const [filtered, all] = [0, 1].map((way) => mean(small.map((run) => run[way].iterations)))
    return [
      {
        claim: 'Trust values, against those from all raters',
        paper: 'lower',
        ours: `${percent(kept)} in all; higher for ${higher} peers`,
        reproduced: kept < 1 && higher === 0,
      },
      ...evictionFindings(settings),
      {
        claim: 'Iterations on 10 peers, against those with all raters',
        paper: 'fewer',
        ours: `${filtered.toFixed(1)} against ${all.toFixed(1)}`,
        reproduced: filtered < all,
      },
    ]
  },
}
