import { existsSync } from 'node:fs'
import {
  type Aliases,
  layoutOf,
  openAliases,
  parseContact,
  readKey,
  readNetworkFile,
  writeJson,
} from '@eigentrust/node/folder'
import { formatPeer, InputError, type NetworkFile, parseNetwork, parsePeer } from '@eigentrust/protocol'
import type { AskFlags } from '../options.ts'
import { printFacts } from '../output/facts.ts'
import { note } from '../output/print.ts'
import { fullName, shortName } from './ask.ts'

const PRETRUSTED_SHOWN = 20

export interface NetworkChanges extends Pick<NetworkFile, 'alpha' | 'managers' | 'epsilon' | 'admission'> {
  readonly pretrusted?: string[]
  readonly founder?: string[]
  readonly removeFounder?: string[]
}

export function showNetwork({ dir, format }: AskFlags): void {
  const layout = layoutOf(dir)
  const name = openAliases(layout).namer()
  const { file, network } = readNetworkFile(layout.network)
  const pretrusted = [...network.pretrust].sort(([, a], [, b]) => b - a)
  const shown = format === 'table' ? pretrusted.slice(0, PRETRUSTED_SHOWN) : pretrusted
  printFacts(format, file, [
    ['id', network.id],
    ['alpha', network.alpha],
    ['managers', network.managers],
    ['epsilon', network.epsilon],
    ['admission', network.admission],
    ...[...network.founders].map(
      ([peer, addresses]) => ['founder', [fullName(name(peer)), ...addresses].join(' ')] as const,
    ),
    ...shown.map(
      ([peer, p]) => ['pre-trusted', `${fullName(name(peer))} ${format === 'table' ? p.toPrecision(3) : p}`] as const,
    ),
    ...(shown.length < pretrusted.length
      ? [['pre-trusted', `and ${pretrusted.length - shown.length} more`] as const]
      : []),
  ])
}

export function changeNetwork(dir: string, changes: NetworkChanges): void {
  if (Object.keys(changes).length === 0)
    throw new InputError('ERR_USAGE', 'nothing to change was given. `eigentrust network set --help` lists the flags')
  const { pretrusted = [], founder = [], removeFounder = [], ...parameters } = changes
  const layout = layoutOf(dir)
  const aliases = openAliases(layout)
  const { file: old, network: before } = readNetworkFile(layout.network)
  const file = { ...old, ...parameters }
  for (const entry of pretrusted) setPretrust(file, entry, aliases)
  for (const name of removeFounder) dropFounder(file, name, aliases)
  for (const text of founder) addFounder(file, text)
  if (file.founders.length === 0)
    throw new InputError('ERR_USAGE', 'a network needs a founder. Add another with --founder')
  if (!Object.values(file.pretrust).some((weight) => weight > 0))
    throw new InputError('ERR_USAGE', 'a network needs a pre-trusted peer. Add another with --pretrusted')
  const after = parseNetwork(file, 'the changed network')
  writeJson(layout.network, file)

  note(`Changed ${layout.network}. Give it to every daemon with \`eigentrust network use\`, and restart them all.`)
  for (const peer of before.founders.keys()) {
    if (after.founders.has(peer)) continue
    const name = shortName(aliases.namer()(peer))
    if (after.admission === 'invited')
      note(`If ${name} still runs, first stop it, or keep it seated with \`eigentrust seat grant\`.`)
    if (after.pretrust.has(peer)) note(`${name} is still pre-trusted. To end that too, use --pretrusted PEER=0.`)
  }
}

function setPretrust({ pretrust }: NetworkFile, entry: string, aliases: Aliases): void {
  const [, name, text = '1'] = /^(.*?)(?:=([^=]*))?$/s.exec(entry) ?? []
  const peer = formatPeer(aliases.resolve(name))
  const weight = text.trim() === '' ? Number.NaN : Number(text)
  if (!(weight >= 0 && Number.isFinite(weight)))
    throw new InputError('ERR_USAGE', `"${text}" is not a weight. Write --pretrusted PEER=NUMBER, with 0 or more`)
  if (weight > 0) pretrust[peer] = weight
  else delete pretrust[peer]
}

function addFounder({ founders }: NetworkFile, text: string): void {
  const { peer, address } = parseContact(text)
  const known = founders.find((entry) => parsePeer(entry.peer) === peer)
  if (known === undefined) founders.push({ peer: formatPeer(peer), addresses: [address] })
  else known.addresses = [...new Set([address, ...known.addresses])]
}

function dropFounder(file: NetworkFile, name: string, aliases: Aliases): void {
  const peer = aliases.resolve(name)
  const others = file.founders.filter((entry) => parsePeer(entry.peer) !== peer)
  if (others.length === file.founders.length)
    throw new InputError('ERR_USAGE', `"${name}" is not a founder. \`eigentrust network\` lists them`)
  file.founders = others
}

export function useNetwork(dir: string, path: string): void {
  const layout = layoutOf(dir)
  readKey(layout)
  const { file } = readNetworkFile(path)
  const current = existsSync(layout.store) && existsSync(layout.network) ? readCurrentId(layout.network) : undefined
  if (current !== undefined && current !== file.id) {
    throw new InputError(
      'ERR_NETWORK_FILE',
      `${path} is for network ${file.id}, and this folder holds the ratings of ${current}. Use another --dir, or give those ratings up by deleting ${layout.store}`,
    )
  }
  writeJson(layout.network, file)
  note(`Using network ${file.id} from the daemon's next start.`)
}

/** A broken file is just what this command may be replacing. */
function readCurrentId(path: string): string | undefined {
  try {
    return readNetworkFile(path).file.id
  } catch {
    return undefined
  }
}
