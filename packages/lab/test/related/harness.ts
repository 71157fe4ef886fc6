import { expect } from 'vitest'
import { simulate } from '../../src/index.ts'
import { range } from '../../src/lists.ts'
import { findModel } from '../../src/models/index.ts'
import { DAY_SECONDS } from '../../src/models/model.ts'
import { resolveParameters } from '../../src/models/parameters.ts'
import { seededRandom } from '../../src/random.ts'

/** Numbers as published, to six places. */
export const near = (values) => values.map((value) => expect.closeTo(value, 5))

/** Peers 0 to `size - 1`, who are all up, hear each other and tell the truth, unless `own` says otherwise. */
export function smallNetwork(size, own = {}) {
  const others = (peer) => range(size).filter((other) => other !== peer)
  const network = {
    sent: 0,
    poll: others,
    neighbours: others,
    isOnline: () => true,
    addressOf: (peer) => peer,
    testimony: (_witness, _subject, recorded) => recorded,
    retrieve: (_holder, _subject, stored) => stored,
    send(messages) {
      network.sent += messages
    },
    ...own,
  }
  return network
}

/** A model to feed by hand. Without a network it runs as on a file. */
export function start(name, { parameters = {}, network = undefined, peers = 100, pretrusted = [] } = {}) {
  const model = findModel(name)
  const context = {
    peerCount: () => peers,
    pretrust: new Map(pretrusted.map((peer) => [peer, 1])),
    parameters: resolveParameters(model, parameters),
    random: seededRandom(1),
  }
  const reputation = model.create(context, network)
  return Object.assign(reputation, {
    rate(from, to, values, { day = 0, ...rest } = {}) {
      for (const value of [values].flat()) {
        reputation.record({ from, to, value, time: day * DAY_SECONDS, size: 1, acknowledged: true, ...rest })
      }
    },
    score: (observer, peer) => reputation.scores(observer, [peer])[0],
    tries: (observer, offers, versionOf = () => 0) => [...reputation.sources({ observer, file: 0, offers, versionOf })],
  })
}

/** The share of fakes in a short simulation. */
export function fakesUnder(threat, model, settings = {}) {
  return simulate({ threat, models: [model], settings: { cycles: 6, queryCycles: 20, runs: 1, ...settings } })[0]
    .inauthentic
}

/** `[[0, 1/2, 1/2], [1, 0, 0], [1/4, 3/4, 0]]`, by rater. */
export const TOY = {
  peerCount: 3,
  from: Int32Array.of(0, 0, 1, 2, 2),
  to: Int32Array.of(1, 2, 0, 0, 1),
  value: Float64Array.of(0.5, 0.5, 1, 0.25, 0.75),
}
