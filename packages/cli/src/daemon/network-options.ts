import { ADMISSIONS, DEFAULTS, RANGES } from '@eigentrust/protocol/parameters'
import { type Command, Option } from 'commander'
import { numberThat } from '../options.ts'

/** The parameters of a network file, as `network set` and a new testnet take them. Only the latter has defaults. */
export function addParameterOptions(command: Command, { isNew }: { isNew: boolean }): Command {
  const option = (name: keyof typeof RANGES, value: string, description: string): Option =>
    new Option(`--${name} <${value}>`, isNew ? `${description} (default: ${DEFAULTS[name]})` : description).argParser(
      numberThat(...RANGES[name]),
    )
  const admission = `who gets a seat${isNew ? ', by default the invited' : ''}`
  return command
    .addOption(option('managers', 'm', 'how many managers each peer has'))
    .addOption(option('alpha', 'a', 'the share of trust that returns to the pre-trusted peers'))
    .addOption(option('epsilon', 'e', 'the relative change under which a manager stays silent'))
    .addOption(new Option('--admission <rule>', admission).choices(ADMISSIONS))
}
