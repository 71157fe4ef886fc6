import { globSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from './command.ts'

const MAY_IMPORT = { protocol: [], node: ['protocol'], lab: ['protocol'], cli: ['protocol', 'node', 'lab'] }

const sourcesOf = (name) =>
  globSync(join(ROOT, 'packages', name, 'src', '**', '*.{ts,tsx}')).map((path) => {
    const text = readFileSync(path, 'utf8')
    return {
      path,
      text,
      imports: [...text.matchAll(/(?:from|import\(?) ?'([^']+)'/g)].map(([, specifier]) => specifier),
    }
  })

function packageOf(path, specifier) {
  if (!specifier.startsWith('.')) return /^@eigentrust\/(\w+)/.exec(specifier)?.[1]
  const [first] = relative(join(ROOT, 'packages'), join(dirname(path), specifier)).split(sep)
  return first === '..' ? undefined : first
}

test.each(Object.entries(MAY_IMPORT))('%s imports only %j', (name, allowed) => {
  const imported = new Set(
    sourcesOf(name).flatMap(({ path, imports }) => imports.map((specifier) => packageOf(path, specifier))),
  )
  expect([...imported].filter((other) => other !== undefined && other !== name).sort()).toEqual([...allowed].sort())
})

test.each([...Object.keys(MAY_IMPORT), 'page'])('no file of %s imports itself, by way of others', (name) => {
  const graph = new Map(
    sourcesOf(name).map(({ path, imports }) => [
      path,
      imports.filter((specifier) => specifier.startsWith('.')).map((specifier) => join(dirname(path), specifier)),
    ]),
  )
  expect([...graph.values()].flat().length).toBeGreaterThan(graph.size)
  const circles = []
  const visited = new Set()
  const visit = (path, way) => {
    if (way.includes(path)) circles.push(way.slice(way.indexOf(path)).map((step) => relative(ROOT, step)))
    if (visited.has(path)) return
    visited.add(path)
    for (const next of graph.get(path) ?? []) visit(next, [...way, path])
  }
  for (const path of graph.keys()) visit(path, [])
  expect(circles).toEqual([])
})

test('the protocol opens nothing, reads no clock and draws no random number', () => {
  const sources = sourcesOf('protocol')
  expect(sources.length).toBeGreaterThan(50)
  const impure = sources.filter(
    ({ text, imports }) =>
      /Date\.now|new Date\(\)|performance\.now|Math\.random|set(Timeout|Interval|Immediate)|\bprocess\.\w/.test(text) ||
      imports.some((specifier) => /^(node:|level|libp2p|@libp2p)/.test(specifier)),
  )
  expect(impure.map(({ path }) => relative(ROOT, path))).toEqual([])
})
