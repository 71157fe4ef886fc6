import { InvalidArgumentError, Option } from 'commander'
import { numberThat } from '../options.ts'

/** A flag that the environment can give too: `--log-level` as EIGENTRUST_LOG_LEVEL. The flag wins. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description)
  return option.env(`EIGENTRUST_${option.name().toUpperCase().replaceAll('-', '_')}`)
}

/** A variable cannot be repeated, so commas and spaces part addresses too. */
export function addressesOption(flag: string, description: string): Option {
  return setting(`${flag} <multiaddr>`, `${description}; may be repeated`).argParser((text, earlier: string[] = []) => {
    const addresses = text.split(/[\s,]+/).filter(Boolean)
    if (addresses.length === 0) throw new InvalidArgumentError('It must be a multiaddr, like /dns4/host/tcp/4001.')
    return [...earlier, ...addresses]
  })
}

export const port = numberThat((value) => Number.isInteger(value) && value >= 0 && value <= 65_535, 'a port number')

export function endpoint(text: string): { host: string; port: number } {
  const match = /^(?:(?:\[([\da-f:.]+)\]|([\w.-]+)):)?(\d+)$/i.exec(text.trim())
  if (match === null) throw new InvalidArgumentError('It must be like 9464, 0.0.0.0:9464 or [::]:9464.')
  return { host: match[1] ?? match[2] ?? '127.0.0.1', port: port(match[3]) }
}
