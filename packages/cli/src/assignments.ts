// Parsers of the flags that give a setting its value: `--set` and `--sweep`.
import type { SettingValue, Sweep } from '@eigentrust/lab'
import { InvalidArgumentError } from 'commander'

const MAX_SWEEP_VALUES = 200

export type Assignments = Readonly<Record<string, SettingValue>>

/** Parses one `--set`, and adds it to those before. */
export function assignments(text: string, earlier: Assignments = {}): Assignments {
  const [name, value] = split(text, 'NAME=VALUE, such as goodPeers=200')
  return { ...earlier, [name]: typed(value) }
}

export function sweep(text: string): Sweep {
  const [setting, list] = split(text, 'NAME=A,B,C or NAME=FIRST:LAST:STEP, such as malicious=0:0.7:0.1')
  const values = list.includes(':') ? steps(list) : list.split(',').map(typed)
  return { setting, values: [...new Set(values)] }
}

function split(text: string, expected: string): [name: string, value: string] {
  const [, name, value] = /^\s*([^=\s]+)\s*=(.+)$/.exec(text) ?? []
  if (name === undefined) throw new InvalidArgumentError(`It must be ${expected}.`)
  // Flags are spelled good-error, so settings may be too. A model's name keeps its hyphens.
  return [name.replace(/-([a-z])(?!.*\.)/g, (_, letter: string) => letter.toUpperCase()), value]
}

function typed(text: string): SettingValue {
  const word = text.trim()
  if (word === 'true' || word === 'false') return word === 'true'
  return word !== '' && Number.isFinite(Number(word)) ? Number(word) : word
}

function steps(text: string): number[] {
  const parts = text.split(':').map(typed)
  const [first, last, step] = parts.map(Number)
  if (parts.length !== 3 || parts.some((part) => typeof part !== 'number') || step <= 0 || last < first) {
    throw new InvalidArgumentError('A range must be FIRST:LAST:STEP, rising by a step above 0.')
  }
  // The margin and the rounding keep 0:0.7:0.1 from ending at 0.6, or passing through 0.30000000000000004.
  const length = Math.floor((last - first) / step + 1e-9) + 1
  if (length > MAX_SWEEP_VALUES)
    throw new InvalidArgumentError(`A range has at most ${MAX_SWEEP_VALUES} values; take a larger step.`)
  return Array.from({ length }, (_, index) => Number((first + index * step).toPrecision(12)))
}
