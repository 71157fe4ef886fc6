import { setUp } from '../src/simulation/experiment.ts'
import { runOnce } from '../src/simulation/run.ts'

export const SHORT = { cycles: 4, queryCycles: 20, warmUp: 0 }

/** One short run of a model. */
export function runOf(threat, model, settings = {}) {
  return runOnce(setUp({ threat, models: [model], settings: { ...SHORT, ...settings } })[0], 0)
}

/** Runs a model that chooses at random and keeps all that it is shown. `behave` adds to it. */
export function probe(threat, settings = {}, behave = () => ({})) {
  const seen = { ratings: [], updates: [] }
  const model = {
    name: 'probe',
    paper: 'none',
    personal: false,
    policy: 'random',
    needs: 'a network',
    create(context, network) {
      Object.assign(seen, { context, network })
      return {
        record: (rating) => seen.ratings.push(rating),
        update: (time) => seen.updates.push(time),
        scores: (_, peers) => peers.map(() => 1),
        ...behave(seen),
      }
    },
  }
  const run = runOf(threat, model, settings)
  return { ...seen, ...run, isAttacker: (peer) => run.population.isAttacker(peer) }
}
