import type { Command } from 'commander'
import { examples, timeoutOption } from '../../options.ts'
import { type TestnetFlags, testnetDirOption } from './options.ts'

export function addCommand(testnet: Command): void {
  testnet
    .command('add')
    .description('add a daemon, grant it a seat, and wait until the network has settled')
    .addOption(testnetDirOption())
    .addOption(timeoutOption(600))
    .addHelpText('after', examples('testnet add --dir net'))
    .action(async ({ dir, timeout }: TestnetFlags) => {
      const { addNode } = await import('../../testnet/up.ts')
      await addNode(dir, timeout)
    })
}
