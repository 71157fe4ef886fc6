import type { Finding } from '@eigentrust/lab'
import type { Format } from '../options.ts'
import { print } from '../output/print.ts'

/** Prints a paper's claims beside our results. `source` is the key that says where each comes from. */
export function printFindings<Source extends string>(
  findings: readonly (Finding & Record<Source, string | number>)[],
  source: Source,
  format: Format,
): void {
  print(format, {
    json: () => ({ findings }),
    table: () => ({
      header: [source, 'claim', 'paper', 'ours', 'reproduced'],
      rows: findings.map((each) => [each[source], each.claim, each.paper, each.ours, each.reproduced]),
    }),
  })
}
