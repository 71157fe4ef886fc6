import type { Overrides, Sweep } from '@eigentrust/lab'
import type { Assignments } from '../assignments.ts'
import type { Format } from '../options.ts'

export const LISTS = ['threats', 'settings', 'scenarios'] as const

export interface SimulateFlags
  extends Pick<Overrides, 'malicious' | 'goodError' | 'cheatRate' | 'policy' | 'runs' | 'seed'> {
  readonly threat: string
  readonly model: string
  readonly set?: Assignments
  readonly sweep?: Sweep
  readonly plot?: string
  readonly figures?: string
  readonly scenario?: string
  readonly list?: (typeof LISTS)[number]
  readonly format: Format
}

/** The settings that the flags give. The simulator checks them. */
export function overridesOf({ malicious, goodError, cheatRate, policy, runs, seed, set }: SimulateFlags): Overrides {
  const given = Object.entries({ malicious, goodError, cheatRate, policy, runs, seed }).filter(
    ([, value]) => value !== undefined,
  )
  return { ...Object.fromEntries(given), ...set } as Overrides
}
