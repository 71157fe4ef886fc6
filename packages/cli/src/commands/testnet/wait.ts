import type { Command } from 'commander'
import { examples, timeoutOption } from '../../options.ts'
import { type TestnetFlags, testnetDirOption } from './options.ts'

export function waitCommand(testnet: Command): void {
  testnet
    .command('wait')
    .description('wait until the running honest daemons have settled')
    .addOption(testnetDirOption())
    .addOption(timeoutOption(600))
    .addHelpText('after', examples('testnet wait --dir net --timeout 30'))
    .action(async ({ dir, timeout }: TestnetFlags) => {
      const { Testnet } = await import('../../testnet/testnet.ts')
      const { Deadline, waitUntil } = await import('../../testnet/wait.ts')
      await waitUntil(Testnet.open(dir), 'settled', new Deadline(timeout))
    })
}
