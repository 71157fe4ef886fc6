import { DAEMON_LIES } from '@eigentrust/protocol/lies'
import { type Command, Option } from 'commander'
import { addReadOptions } from '../../files/options.ts'
import { count, examples, timeoutOption, wholeNumber } from '../../options.ts'
import type { CreateFlags } from '../../testnet/create.ts'
import { addNetworkOptions, type TestnetFlags, testnetDirOption } from './options.ts'

export function upCommand(testnet: Command): void {
  const command = testnet
    .command('up')
    .summary('start the daemons, and wait until they have settled')
    .description(
      'Start daemons on loopback, and leave them running once they have settled. In an existing testnet, start those that are not running.',
    )
    .addOption(testnetDirOption())
    .addOption(timeoutOption(600))
    .optionsGroup('For a new testnet:')
    .option('--nodes <n>', 'how many daemons (default: 7)', count)
  addNetworkOptions(command)
    .option('--liars <k>', 'how many daemons lie, counted from the last (default: 0)', wholeNumber)
    .addOption(new Option('--lie <name>', 'how they lie, by default inflate').choices(DAEMON_LIES))
  addReadOptions(command)
    .addHelpText(
      'after',
      examples(
        'testnet up --dir net',
        'testnet up --dir otc --nodes 8 --ratings otc.csv --pretrust founders.csv --liars 2',
      ),
    )
    .action(async ({ dir, timeout, ...flags }: TestnetFlags & CreateFlags) => {
      const { up } = await import('../../testnet/up.ts')
      await up(dir, flags, timeout)
    })
}
