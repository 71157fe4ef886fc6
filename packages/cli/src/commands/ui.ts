import type { TicketAnswer } from '@eigentrust/node/page'
import type { Command } from 'commander'
import { ask } from '../daemon/ask.ts'
import { dirOption, examples } from '../options.ts'
import { note } from '../output/print.ts'

export function uiCommand(program: Command): void {
  program
    .command('ui')
    .summary("open the daemon's web page")
    .description("Print a link to the daemon's web page, and open the page in a browser. Each link works once.")
    .option('--no-open', 'only print the link')
    .addOption(dirOption())
    .addHelpText('after', examples('ui', 'ui --dir net/node-0 --no-open'))
    .action(async ({ dir, open }: { dir: string; open: boolean }) => {
      const ticket = (): Promise<TicketAnswer> => ask(dir, 'POST', 'page-tickets', { timeoutMs: 30_000 })
      const { url, validSeconds } = await ticket()
      process.stdout.write(`${url}\n`)

      const { findBrowser, openIn } = await import('../daemon/browser.ts')
      const browser = open ? findBrowser(process.platform, process.env) : undefined
      // The browser gets a ticket of its own, so that the printed link still works.
      const isOpen = browser !== undefined && (await openIn(browser, (await ticket()).url))
      const outcome = isOpen ? 'Opened the page in your browser. ' : open ? 'Found no browser to open. ' : ''
      note(`${outcome}This link works once, within ${validSeconds / 60} minutes.`)
    })
}
