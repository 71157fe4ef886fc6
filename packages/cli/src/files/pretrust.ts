import type { ReadOptions } from './options.ts'
import { Amounts } from './rows/amounts.ts'
import { Records } from './rows/records.ts'
import { PRETRUST } from './schema.ts'
import { quoted, Source } from './source.ts'

const TOTAL = /^(grand )?(totals?|sum|summe|gesamt):?$/i

/** Reads a pre-trust file as a weight above 0 for each label, in the file's own scale; `-` is standard input. */
export async function readPretrust(path: string, options: ReadOptions = {}): Promise<Map<string, number>> {
  const source = new Source(path, options)
  const records = await Records.open(source, PRETRUST)
  const amounts = new Amounts(records, 'weight')
  const weights = new Map<string, number>()
  let [rows, total] = [0, 0]

  const cursor = records.start()
  for (let row = records.next(cursor); row !== undefined; row = records.next(cursor)) {
    const peer = records.label(row, 'peer')
    const weight = amounts.read(row)
    if (weight < 0) throw source.error(`the pre-trust weight of ${quoted(peer)} is negative; use 0 or more`, row.line)
    if (TOTAL.test(peer) && rows > 1 && Math.abs(weight - total) <= total / 100) {
      throw source.error('this looks like the total of the rows above, not a peer; remove it', row.line)
    }
    if (weights.has(peer)) source.notice('a peer is listed again, and its weights add up', row.line)
    if (weight > 0) weights.set(peer, (weights.get(peer) ?? 0) + weight)
    rows++
    total += weight
  }

  if (weights.size > 0) return weights
  throw source.error(rows > 0 ? 'the pre-trust weights are all zero; give some peer more' : 'there are no peers in it')
}
