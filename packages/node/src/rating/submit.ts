import { type Opinion, type Peer, type Roster, signedOf } from '@eigentrust/protocol'
import { Outcome, type Receipt } from '@eigentrust/protocol/wire'
import type { Gatherer } from '../asking/gather.ts'
import type { Ask } from '../transport/query-client.ts'

/** Well under the limits: a manager checks a whole message in one go, and answers nothing meanwhile. */
const MESSAGE_OPINIONS = 400
const MESSAGE_BYTES = 256 * 1024

/** What a rater's committee did with its opinion, in committee order. Absent where no answer came. */
export type Results = (Receipt.Result | undefined)[]

export function countStored(results: Results): number {
  return results.filter((result) => result?.outcome === Outcome.STORED).length
}

/** Takes as many opinions from the front of a list as fit in one message. */
export function takeMessageful(queue: Opinion[]): Opinion[] {
  const most = Math.min(queue.length, MESSAGE_OPINIONS)
  let count = 0
  for (let bytes = 0; count < most && bytes < MESSAGE_BYTES; count++) bytes += queue[count].bytes.length
  return queue.splice(0, count)
}

/** Sends each of a message's worth of opinions to all its rater's managers. */
export async function submit(
  opinions: readonly Opinion[],
  roster: Roster,
  ask: Ask,
  gatherer: Gatherer,
): Promise<Results[]> {
  const committees = opinions.map(({ rater }) => roster.committee(rater))
  const managers = [...new Set(committees.flat())]
  const deliver = async (manager: Peer): Promise<Map<Opinion, Receipt.Result> | undefined> => {
    const own = opinions.filter((_, index) => committees[index].includes(manager))
    const receipt = (await ask(manager, { submit: { id: 0, opinions: own.map(signedOf) } }))?.submit
    return receipt && new Map(own.map((opinion, index) => [opinion, receipt.results[index]]))
  }
  const options = {
    enough: Math.max(1, managers.length - roster.tolerance),
    timeoutMs: 30_000,
    graceMs: 1000 + 10 * opinions.length,
  }
  const receipts = await gatherer.gather(managers, deliver, options)
  return opinions.map((opinion, index) =>
    committees[index].map((manager) => receipts[managers.indexOf(manager)]?.get(opinion)),
  )
}
