import { expect, it } from 'vitest'
import { range } from '../src/lists.ts'
import { drawChart } from '../src/plots/index.ts'

it.each([2, 8, 9, 32])('gives each of %i lines a colour of its own', (count) => {
  const series = range(count).map((y) => ({ name: `model ${y}`, mark: 'line', points: [0, 1].map((x) => ({ x, y })) }))
  const svg = drawChart({ title: 'Lines', x: { label: 'x' }, y: { label: 'y' }, series })
  const colours = [...svg.matchAll(/<g [^>]*aria-label="line"[^>]*>/g)].map(([tag]) => /stroke="([^"]+)"/.exec(tag)[1])
  expect(new Set(colours).size).toBe(count)
})
