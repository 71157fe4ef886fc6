import type { Command } from 'commander'
import { examples } from '../../options.ts'
import { testnetDirOption } from './options.ts'

export function downCommand(testnet: Command): void {
  testnet
    .command('down')
    .description('stop the daemons, and keep their data')
    .addOption(testnetDirOption())
    .addHelpText('after', examples('testnet down --dir net'))
    .action(async ({ dir }: { dir: string }) => {
      const { Testnet } = await import('../../testnet/testnet.ts')
      const { stopNodes } = await import('../../testnet/processes.ts')
      await stopNodes(Testnet.open(dir).nodes)
    })
}
