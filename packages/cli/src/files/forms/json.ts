import { inMebibytes, MAX_DOCUMENT_BYTES } from '../limits.ts'
import { columnsNamed, type Schema } from '../schema.ts'
import type { Source } from '../source.ts'
import { type Table, typedTable } from '../table.ts'
import { type Json, type JsonObject, linesOfItems, parseJson } from './json-text.ts'

/** The entries of a list, and the line on which each starts. */
interface Items {
  readonly values: readonly Json[]
  readonly lines: readonly number[]
}

/** Keys under which a document may keep its list, beside lists of other things. */
const LIST_KEYS = /^(ratings|edges|links|entries|data|rows|records|scores|pre_?trust|peers)$/i
const MAX_KEYS = 1000

const isObject = (value: Json): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Reads a JSON document or JSON Lines. */
export function jsonTable(bytes: Buffer, schema: Schema, source: Source): Table {
  if (bytes.length > MAX_DOCUMENT_BYTES) {
    throw source.error(`JSON larger than the limit of ${inMebibytes(MAX_DOCUMENT_BYTES)}; save it as CSV`)
  }
  const text = bytes.toString()
  const { values, lines } = isJsonLines(text) ? lineItems(text, source) : documentItems(text, schema, source)
  if (!values.some(isObject))
    return typedTable(
      values.length,
      (at) => listOf(values[at]),
      (at) => lines[at],
    )

  const keys = new Set<string>()
  const objects = values.map((item, at) => {
    if (!isObject(item)) throw source.error('this entry is not an object, as the others are', lines[at])
    for (const key in item) keys.add(key)
    if (keys.size > MAX_KEYS) throw source.error(`the entries have more than ${MAX_KEYS} different keys`, lines[at])
    return item
  })
  const header = [...keys]
  const amounts = columnsNamed(schema.amount, header, schema)
  const cellsOf = (item: JsonObject): unknown[] =>
    header.map((key, column) => {
      const cell = Object.hasOwn(item, key) ? item[key] : undefined
      // A value that is left out is 1, but a null is a fault.
      return (cell === null || cell === '') && amounts.includes(column) ? 'null' : cell
    })
  const table = typedTable(
    objects.length + 1,
    (at) => (at === 0 ? header : cellsOf(objects[at - 1])),
    (at) => lines[Math.max(at - 1, 0)],
  )
  return { ...table, keyed: true }
}

function listOf(value: Json): Json[] {
  return Array.isArray(value) ? value : [value]
}

/** A whole value on the first line, and more below it. */
function isJsonLines(text: string): boolean {
  const body = text.trim()
  const end = body.search(/[\r\n]/)
  if (end < 0) return false
  try {
    JSON.parse(body.slice(0, end))
    return true
  } catch {
    return false
  }
}

function lineItems(text: string, source: Source): Items {
  const values: Json[] = []
  const lines: number[] = []
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue
    values.push(parseJson(line.trim(), source, at + 1))
    lines.push(at + 1)
  }
  return { values, lines }
}

function documentItems(text: string, schema: Schema, source: Source): Items {
  const document = parseJson(text, source)
  if (!isObject(document)) {
    const list = listOf(document)
    // JSON Lines of a single row.
    const isRow = schema.peers.length > 1 && list.every((item) => typeof item !== 'object')
    return isRow ? { values: [list], lines: [1] } : { values: list, lines: linesOfItems(text) }
  }

  const keys = Object.keys(document)
  const isRecord = schema.peers.every((role) =>
    columnsNamed(role, keys, schema).some((at) => !LIST_KEYS.test(keys[at])),
  )
  const lists = keys.filter((key) => Array.isArray(document[key]) && LIST_KEYS.test(key))
  const key = lists.find((name) => /pre_?trust|peers/i.test(name) === (schema.peers.length === 1)) ?? lists[0]
  if (key !== undefined && !isRecord) {
    const [values, lines] = [listOf(document[key]), linesOfItems(text, key)]
    // pandas' "split" form.
    return Array.isArray(document.columns)
      ? { values: [document.columns, ...values], lines: [1, ...lines] }
      : { values, lines }
  }

  // The forms below have no lines to point at.
  source.unit = 'row'
  const values = (isRecord ? fromColumns(document, schema) : undefined) ?? fromMap(document, schema, source)
  return { values, lines: values.map((_, at) => at + 1) }
}

/** `{"from": [...], "to": [...]}`, the same with row numbers as keys as pandas writes it, or a single record. */
function fromColumns(document: JsonObject, schema: Schema): Json[] | undefined {
  const columns = Object.entries(document)
  const nested = columns.flatMap(([name, cells]) =>
    typeof cells === 'object' && cells ? [{ name, cells: new Map(Object.entries(cells)) }] : [],
  )
  if (nested.length < columns.length) {
    // `{"user": 1, "bob": 2}` gives two peers a weight.
    const isMap = schema.peers.length === 1 && columns.every(([, cell]) => typeof cell === 'number')
    return isMap && columnsNamed(schema.amount, Object.keys(document), schema).length === 0 ? undefined : [document]
  }
  const rowKeys = [...new Set(nested.flatMap(({ cells }) => [...cells.keys()]))]
  if (!rowKeys.every((key) => /^\d+$/.test(key))) return undefined
  return rowKeys.map((key) => Object.fromEntries(nested.map(({ name, cells }) => [name, cells.get(key) ?? null])))
}

/** `{"alice": 2}` for pre-trust; `{"alice": {"bob": 2}}` or `{"alice": ["bob"]}` for ratings. */
function fromMap(document: JsonObject, schema: Schema, source: Source): Json[] {
  return Object.entries(document).flatMap(([from, entry]): Json[] => {
    if (schema.peers.length === 1) return [{ peer: from, weight: entry }]
    if (isObject(entry)) return Object.entries(entry).map(([to, value]) => ({ from, to, value }))
    if (Array.isArray(entry) && entry.every((to) => typeof to !== 'object')) return entry.map((to) => ({ from, to }))
    throw source.error('this JSON holds no list of ratings; write [{"from": "a", "to": "b", "value": 1}]')
  })
}
