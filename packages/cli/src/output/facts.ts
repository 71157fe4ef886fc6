import type { Format } from '../options.ts'
import { type Cell, print } from './print.ts'
import { printable } from './printable.ts'

/** Prints one thing's properties, a line each. CSV spells their names as it does its headers. */
export function printFacts(
  format: Format,
  json: unknown,
  facts: readonly (readonly [name: string, value: Cell])[],
): void {
  if (format !== 'table') {
    const rows = facts.map(([name, value]) => [name.toLowerCase().replace(/[ -]/g, '_'), value])
    print(format, { json: () => json, table: () => ({ header: ['name', 'value'], rows }) })
    return
  }
  const width = Math.max(...facts.map(([name]) => name.length)) + 2
  const text = (value: Cell): string =>
    typeof value === 'boolean' ? (value ? 'yes' : 'no') : printable(String(value ?? '-'))
  process.stdout.write(facts.map(([name, value]) => `${name.padEnd(width)}${text(value)}\n`).join(''))
}
