import type { NetworkModel } from '../../models/model.ts'
import { PairTable } from '../../models/parts/pair-table.ts'

/** The yardstick for traffic in several papers: one flood about all the offers, and a reply from each peer that knows any. */
export const polling: NetworkModel = {
  name: 'polling',
  paper: 'Plain polling',
  personal: true,
  needs: 'an overlay',
  create(_context, network) {
    const totals = new PairTable((from) => ({ from, total: 0 }))
    return {
      record({ from, to, value }) {
        totals.at(from, to).total += value
      },
      scores(observer, peers) {
        const heard = new Set(network.poll(observer))
        const votes = peers.map((peer) => totals.about(peer).filter(({ from }) => heard.has(from)))
        network.send(new Set(votes.flat().map(({ from }) => from)).size)
        return votes.map((each) => each.reduce((sum, { total }) => sum + total, 0))
      },
    }
  },
}
