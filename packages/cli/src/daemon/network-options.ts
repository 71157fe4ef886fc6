import { type Command, Option } from 'commander'
import { numberThat } from '../options.ts'

const alpha = numberThat((value) => value >= 0.01 && value <= 1, 'a number from 0.01 to 1')
const managers = numberThat(
  (value) => Number.isInteger(value) && value >= 1 && value <= 15,
  'a whole number from 1 to 15',
)
const epsilon = numberThat((value) => value >= 1e-12 && value <= 0.01, 'a number from 1e-12 to 0.01')

/** The parameters of a network file, as `network set` and a new testnet take them. Only the latter has defaults. */
export function addParameterOptions(command: Command, { isNew }: { isNew: boolean }): Command {
  const orElse = (value: string): string => (isNew ? ` (default: ${value})` : '')
  return command
    .option('--managers <m>', `how many managers each peer has${orElse('5')}`, managers)
    .option('--alpha <a>', `the share of trust that returns to the pre-trusted peers${orElse('0.15')}`, alpha)
    .option('--epsilon <e>', `the relative change under which a manager stays silent${orElse('0.0001')}`, epsilon)
    .addOption(
      new Option('--admission <rule>', `who gets a seat${isNew ? ', by default the invited' : ''}`).choices([
        'invited',
        'open',
      ]),
    )
}
