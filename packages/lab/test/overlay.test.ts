import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { range } from '../src/lists.ts'
import { createHosts, withRole } from '../src/network/hosts.ts'
import { growLinks } from '../src/network/links.ts'
import { LinkedOverlay } from '../src/network/overlay.ts'
import { seededRandom } from '../src/random.ts'
import { resolveSettings } from '../src/settings.ts'

function grow(overrides, random = seededRandom(1)) {
  const settings = resolveSettings(overrides)
  const hosts = createHosts(settings, random)
  return { hosts, links: growLinks(hosts, settings, random) }
}

it('grows hubs in a power law, and none in a random overlay', () => {
  const mostLinks = (overlay) =>
    Math.max(...grow({ overlay, goodPeers: 2000, attackers: 0 }).links.map(({ length }) => length))
  expect(mostLinks('power-law')).toBeGreaterThan(60)
  expect(mostLinks('random')).toBeLessThan(35)
})

it('joins attackers to the ten best-linked peers', () => {
  const { hosts, links } = grow({ attackers: 5 })
  const good = withRole(hosts, 'good', 'pretrusted')
  const goodLinks = (host) => links[host].filter((other) => good.includes(other)).length
  const tenth = good.map(goodLinks).sort((a, b) => b - a)[9]
  for (const attacker of withRole(hosts, 'attacker')) {
    expect(new Set(links[attacker]).size).toBe(10)
    expect(Math.min(...links[attacker].map(goodLinks))).toBe(tenth)
  }
})

it('stops a flood at its time to live and at hosts that are down, and counts duplicates', () => {
  // A triangle 0-1-2, with a tail 2-3-4.
  const overlay = new LinkedOverlay([[1, 2], [0, 2], [0, 1, 3], [2, 4], [3]], 7)
  overlay.setOnline(Uint8Array.of(1, 1, 1, 1, 1))
  expect(overlay.flood(0, 1)).toEqual({ reached: [1, 2], messages: 2 })
  expect(overlay.flood(0, 2)).toEqual({ reached: [1, 2, 3], messages: 5 })
  overlay.setOnline(Uint8Array.of(1, 1, 1, 0, 1))
  expect(overlay.flood(0, 7)).toEqual({ reached: [1, 2], messages: 4 })
})

it('finds by its shortcut exactly the hosts that a walk over the links finds', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 7 }), (seed, timeToLive) => {
      const random = seededRandom(seed)
      const { links } = grow({ goodPeers: 40, pretrustedPeers: 0, attackers: 0 }, random)
      const online = Uint8Array.from(links, () => (random() < 0.7 ? 1 : 0))
      const overlay = new LinkedOverlay(links, timeToLive)
      overlay.setOnline(online)
      for (const origin of range(40).filter((host) => online[host])) {
        let near = [origin]
        for (let hop = 0; hop < timeToLive; hop++) {
          near = [...new Set([...near, ...near.flatMap((host) => links[host]).filter((host) => online[host])])]
        }
        expect(range(40).filter((host) => overlay.reaches(origin, host))).toEqual(near.sort((a, b) => a - b))
        // A poll in between must not disturb the next query.
        overlay.flood(origin, 1)
      }
    }),
    { seed: 1, numRuns: 30 },
  )
})
