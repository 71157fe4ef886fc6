import { setTimeout as sleep } from 'node:timers/promises'
import { call, type TrustAnswer } from '@eigentrust/node/control'
import { type DataSet, quantile, sum } from './data-set.ts'
import { eigentrust, type Testnet } from './testnet.ts'

export type Figures = Record<string, number | string>

/** From empty stores to settled, while one daemon is asked for a value every second. */
export async function coldStart(testnet: Testnet, data: DataSet): Promise<Figures> {
  const [peer] = data.expected.keys()
  const startMs = performance.now()
  const latencies: number[] = []
  let unanswered = 0
  let startUp: { cpuSeconds: number; ms: number; bytes: number } | undefined
  let done = false

  const watch = async (): Promise<void> => {
    while (!done) {
      await sleep(startUp === undefined ? 200 : 1000)
      if (startUp === undefined) {
        // Start-up ends when the roster is whole: only then are the opinions submitted.
        const status = await call<{ roster: string[] }>(testnet.nodes[0], 'GET', 'status').catch(() => undefined)
        if (status?.roster.length === testnet.nodes.length)
          startUp = {
            cpuSeconds: testnet.cpuSeconds,
            ms: performance.now(),
            bytes: await testnet.bytesSent().catch(() => Number.NaN),
          }
        continue
      }
      const askedMs = performance.now()
      const answer = await call<TrustAnswer>(testnet.nodes[1], 'GET', 'trust', { query: { peer } }).catch(
        () => undefined,
      )
      latencies.push(performance.now() - askedMs)
      if (typeof answer?.trust !== 'number') unanswered++
    }
  }
  const watching = watch()
  await testnet.up().finally(() => {
    done = true
  })
  const [endMs, cpuSeconds, peakMegabytes] = [performance.now(), testnet.cpuSeconds, testnet.peakMegabytes]
  await watching

  const statuses = await testnet.statuses()
  const bytes = statuses.map(({ bytesSent }) => bytesSent)
  return {
    'seconds in all': (endMs - startMs) / 1000,
    'seconds after start-up': (endMs - (startUp?.ms ?? startMs)) / 1000,
    'MB sent': sum(bytes) / 1e6,
    'MB of that in start-up': (startUp?.bytes ?? 0) / 1e6,
    'MB of the busiest daemon': Math.max(...bytes) / 1e6,
    'batches sent': sum(statuses.map(({ batchesSent }) => batchesSent)),
    'CPU seconds of start-up': startUp?.cpuSeconds ?? 0,
    'CPU seconds after start-up': cpuSeconds - (startUp?.cpuSeconds ?? 0),
    'peak MB of a daemon': peakMegabytes,
    'queries meanwhile': `${latencies.length}, ${unanswered} unanswered, median ${quantile(latencies, 0.5)?.toFixed(0)} ms, slowest ${quantile(latencies, 1)?.toFixed(0)} ms`,
    'complaints or suspensions': sum(statuses.map(({ disputes, suspended }) => disputes.length + suspended.length)),
    'L1 error': await testnet.error(data.expected, testnet.nodes.length >> 1),
  }
}

/** The voted standings against those of `compute`. */
export async function standings(testnet: Testnet, data: DataSet): Promise<Figures> {
  const computed = await eigentrust(
    'compute',
    data.ratings,
    '--pretrust',
    data.pretrust,
    '--model',
    'standing',
    '--format',
    'json',
  )
  const offline = new Map<string | undefined, number>(
    JSON.parse(computed).scores.map(({ peer, standing }: { peer: string; standing: number }) => [peer, standing]),
  )
  const gaps = (await testnet.top()).scores.map(({ alias, standing }) =>
    Math.abs((standing ?? 2) - (offline.get(alias) ?? 2)),
  )
  return { 'standing off by, 99th percentile': quantile(gaps, 0.99), 'standing off by, at most': quantile(gaps, 1) }
}

export async function verification(testnet: Testnet, data: DataSet): Promise<Figures> {
  const [peer] = data.expected.keys()
  const seconds = async (): Promise<number> => {
    const startMs = performance.now()
    await eigentrust('trust', peer, '--verify', '--dir', testnet.nodes[2])
    return (performance.now() - startMs) / 1000
  }
  return { 'seconds to verify': await seconds(), 'seconds to verify again': await seconds() }
}
