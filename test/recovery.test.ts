import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { sandbox, until } from './daemons.ts'

const YEAR_MS = 365 * 86_400_000

describe('a daemon that rates', () => {
  const box = sandbox(afterAll)
  let testnet
  let rater
  let other
  beforeAll(async () => {
    testnet = await box.testnet({ nodes: 3, managers: 3 })
    ;[rater, other] = testnet.nodes
    await testnet.rate('bakery', 'node-0', 10)
  })

  async function rate(to, value, options) {
    await rater.rate(to, value, options)
    testnet.ratings.push({ from: 'node-0', to, value })
  }

  async function expectTotals(totals) {
    await rater.reaches({ unpublished: 0, settled: true, seats: 3 })
    const { ratings } = await rater.get('ratings')
    expect(Object.fromEntries(ratings.map(({ alias, good }) => [alias, good]))).toEqual(totals)
    await other.agreesWith(testnet)
  }

  test('keeps ratings made while cut off, through kills, and publishes them later', async () => {
    for (const node of testnet.nodes.slice(1)) await node.kill()
    await rater.reaches({ state: 'degraded' })
    await rate('farm', 0.5)
    await rater.kill()
    await rater.start()
    await rate('farm', 0.5)
    expect(await rater.get('status')).toMatchObject({
      state: 'joining',
      unpublished: expect.toSatisfy((count) => count > 0),
    })
    await rater.kill()
    cpSync(rater.dir, box.path('backup'), { recursive: true })

    await testnet.must('up')
    await expectTotals({ farm: 1 })
  })

  test('goes on from its newest opinion after a restore from an old backup, and counts no rating twice', async () => {
    await rate('dairy', 2, { wait: true })
    await rater.kill()
    rmSync(rater.dir, { recursive: true })
    cpSync(box.path('backup'), rater.dir, { recursive: true })

    await rater.start()
    await rate('farm', 4)
    await expectTotals({ farm: 5, dairy: 2 })
  })

  test('recovers its ratings with only its key and the network file left', async () => {
    await rater.kill()
    const kept = ['key', 'network.json', 'config.json']
    for (const name of readdirSync(rater.dir))
      if (!kept.includes(name)) rmSync(join(rater.dir, name), { recursive: true })

    await rater.start()
    await rate('smithy', 8)
    await expectTotals({ farm: 5, dairy: 2, smithy: 8 })
  })

  test('comes to no harm from a clock that is years ahead, and then jumps years behind', async () => {
    const clock = `const { now } = Date; let error = ${10 * YEAR_MS}; Date.now = () => now() + error
      process.on('SIGUSR2', () => { error = -error; console.error('the clock jumped') })`
    await rater.kill()
    rater.env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(clock)}` }
    await rater.start()
    await rate('cooper', 16, { wait: true })
    rater.signal('SIGUSR2')
    // A request can overtake a signal.
    await until(() => rater.log.includes('the clock jumped'))
    await rate('orchard', 32, { wait: true })

    await expectTotals({ farm: 5, dairy: 2, smithy: 8, cooper: 16, orchard: 32 })
    const [behind, ahead] = (await rater.get('ratings')).ratings.map(({ time }) => (1000 * time - Date.now()) / YEAR_MS)
    expect([behind, ahead]).toEqual([expect.closeTo(-10), expect.closeTo(10)])
    expect(await other.get('status')).toMatchObject({ suspended: [], disputes: [] })
  })
})
