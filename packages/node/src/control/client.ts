import { existsSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { EigentrustError, InputError } from '@eigentrust/protocol/errors'
import { readJson } from '../folder/files.ts'
import { layoutOf, type Running } from '../folder/layout.ts'

export interface CallOptions {
  readonly query?: Record<string, string | number | boolean | undefined>
  readonly body?: unknown
  readonly timeoutMs?: number
}

/** The daemon that last started in a folder. It may have been killed since. */
export function lastDaemon(dir: string): Running | undefined {
  return readJson(layoutOf(dir).running) as Running | undefined
}

/** Calls the control API of the daemon in a folder. It loads no libp2p, so commands start quickly. */
export async function call<Answer>(
  dir: string,
  method: 'GET' | 'POST' | 'DELETE',
  path: string,
  options: CallOptions = {},
): Promise<Answer> {
  const { query = {}, body, timeoutMs = 300_000 } = options
  const layout = layoutOf(dir)
  const remedy = existsSync(layout.key)
    ? `Start it with \`eigentrust daemon --dir ${layout.dir}\``
    : 'Run `eigentrust init` and `eigentrust daemon`, or name another --dir'
  const noDaemon = new EigentrustError('ERR_NO_DAEMON', `no daemon is running in ${layout.dir}. ${remedy}`)
  const running = lastDaemon(dir)
  if (running === undefined || !existsSync(layout.token)) throw noDaemon

  const url = new URL(`/v1/${path}`, running.api)
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, String(value))
  const headers = {
    authorization: `Bearer ${readFileSync(layout.token, 'utf8').trim()}`,
    'content-type': 'application/json',
  }
  const signal = AbortSignal.timeout(timeoutMs)
  const { status, answer } = await new Promise<{ status: number; answer: unknown }>((resolve, reject) => {
    request(url, { method, headers, signal, agent: false }, (response) => {
      json(response).then((answer) => resolve({ status: response.statusCode ?? 500, answer }), reject)
    })
      .on('error', reject)
      .end(body === undefined ? undefined : JSON.stringify(body))
  }).catch((cause: NodeJS.ErrnoException) => {
    if (signal.aborted)
      throw new EigentrustError(
        'ERR_TIMEOUT',
        `the daemon in ${layout.dir} did not answer within ${timeoutMs / 1000} s. Look at its log`,
      )
    if (cause.code === 'ECONNRESET' || cause.code === 'EPIPE') {
      throw new EigentrustError(
        'ERR_NO_DAEMON',
        `the daemon in ${layout.dir} stopped before it answered. Start it again, and check whether the command took effect`,
      )
    }
    throw noDaemon
  })

  if (status < 300) return answer as Answer
  // Since a crash, another program may have taken the port.
  const { error } = (answer ?? {}) as { error?: { code: string; message: string } }
  if (status === 401 || error === undefined) throw noDaemon
  throw new (status < 500 ? InputError : EigentrustError)(error.code, error.message)
}
