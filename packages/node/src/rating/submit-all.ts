import { setTimeout as sleep } from 'node:timers/promises'
import { majorityOf, type Opinion } from '@eigentrust/protocol'
import { Health, Outcome } from '@eigentrust/protocol/wire'
import { Gatherer } from '../asking/gather.ts'
import type { Participant } from '../participant.ts'
import { type Results, submit, takeMessageful } from './submit.ts'

const RETRY_MS = 500
/** Managers put off their rounds while opinions pour in. One message at a time would wait for a whole round each. */
const MESSAGES_UNDER_WAY = 12

/** Brings many raters' signed opinions to their managers, until a majority of each committee holds them or newer ones. */
export async function submitAll(
  { view, ask }: Participant,
  opinions: readonly Opinion[],
  { signal, onProgress }: { signal: AbortSignal; onProgress?: (left: number) => void },
): Promise<void> {
  const queue = [...opinions]
  const gatherer = new Gatherer()
  let left = queue.length
  const work = async (): Promise<void> => {
    while (queue.length > 0) {
      signal.throwIfAborted()
      onProgress?.(left)
      const message = takeMessageful(queue)
      const { roster, health } = await view()
      const results = health === Health.READY ? await submit(message, roster, ask, gatherer) : []
      const failed = message.filter((_, index) => !isHeld(results[index] ?? []))
      left -= message.length - failed.length
      if (failed.length > 0) await sleep(RETRY_MS)
      queue.push(...failed)
    }
  }
  await Promise.all(Array.from({ length: MESSAGES_UNDER_WAY }, work))
}

function isHeld(results: Results): boolean {
  const held = results.filter((result) => result?.outcome === Outcome.STORED || result?.outcome === Outcome.SUPERSEDED)
  return held.length >= majorityOf(results.length)
}
