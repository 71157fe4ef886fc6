// Repantis's "Distributed Trust Management" reports on RCertPX and TrustMe, with no settings and a single number.

import { higherFinding, isNear, lowerFinding } from '../findings.ts'
import type { Model } from '../models/model.ts'
import { rcertpx } from '../models/rcertpx/index.ts'
import { trustme } from '../models/trustme.ts'
import type { Overrides } from '../settings.ts'
import { type Result, simulate } from '../simulation/experiment.ts'
import { polling } from './parts/polling.ts'
import type { Scenario } from './scenario.ts'

function under(threat: string, model: Model, settings: Overrides): Result {
  return simulate({ threat, models: [model], settings: { cycles: 10, ...settings } })[0]
}

const fakes = ({ inauthentic = Number.NaN }: Result): number => inauthentic

/** Messages for each download with no attackers, where a search leads to one download or little more. */
function traffic(model: Model, overrides: Overrides): number {
  return under('A', model, { ...overrides, malicious: 0 }).messagesPerDownload ?? Number.NaN
}

const NOTES = `We follow the account in Repantis's "Distributed Trust Management", which gives no settings and no scoring rule.`

export const rcertpxScenario: Scenario = {
  name: 'rcertpx',
  models: [rcertpx],
  system:
    'A peer carries its own ratings as a chain that its last rater has signed. A reader asks that rater whether the ' +
    'certificate has been revoked, or an earlier one if it is down.',
  setup: "The simulator's default network for 10 cycles, with a collective that rolls its certificates back",
  notes: `${NOTES} Plain polling floods one question about all the offers, while a certificate is fetched and confirmed for each.`,

  run(overrides) {
    const [own, polled] = [traffic(rcertpx, overrides), traffic(polling, overrides)]
    const alwaysUp = { ...overrides, minUptime: 1, maxUptime: 1 }
    return [
      {
        claim: 'Messages for each download, against polling',
        paper: 'relatively low',
        ours: `${own.toFixed(0)} against ${polled.toFixed(0)}`,
        reproduced: own < polled,
      },
      higherFinding(
        'Fakes when raters collude in a rollback, against none',
        fakes(under('tampering', rcertpx, alwaysUp)),
        fakes(under('B', rcertpx, alwaysUp)),
      ),
    ]
  },
}

export const trustmeScenario: Scenario = {
  name: 'trustme',
  models: [trustme],
  system:
    "A bootstrap server gives each peer's ratings to a few holders that nobody else can name, so questions and " +
    'reports are both flooded. A report counts only with a proof of interaction.',
  setup: "The simulator's default network for 10 cycles; 20% of it tampers for the holders' claim",
  notes: NOTES,

  run(overrides) {
    const ratio = traffic(trustme, overrides) / traffic(polling, overrides)
    const withHolders = (holders: number): number =>
      fakes(under('tampering', trustme, { malicious: 0.2, ...overrides, 'trustme.holders': holders }))
    return [
      { claim: 'Messages, over those of polling', paper: '2', ours: ratio.toFixed(2), reproduced: isNear(ratio, 2) },
      lowerFinding('Fakes with three holders, against one', withHolders(3), withHolders(1)),
    ]
  },
}
