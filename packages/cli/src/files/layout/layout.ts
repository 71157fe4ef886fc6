import type { Schema } from '../schema.ts'
import type { Source } from '../source.ts'
import { sample, type Table } from '../table.ts'
import { type Columns, columnsByName, columnsByPosition, countsUp } from './columns.ts'
import { findHeader, type Header, isUnnamed } from './header.ts'
import { countTitles, noteSkipped } from './titles.ts'

/** Where a table's data starts, and which column is which. */
export interface Layout {
  readonly header?: Header
  readonly rowsAbove: number
  readonly columns: Columns
  /** The most cells that a row may have. */
  readonly width: number
}

export function findLayout(table: Table, schema: Schema, source: Source): Layout {
  const rows = sample(table)
  const header = rows.length === 0 ? undefined : findHeader(table, rows, schema, source)
  const rowsAbove = header === undefined ? countTitles(table, rows, schema) : header.index + 1
  noteSkipped(rows.slice(0, header?.index ?? rowsAbove), source)
  if (rows.length === rowsAbove) throw source.error(`there are no ${schema.holds} in it`)

  const body = rows.slice(rowsAbove).filter((row) => !row.marked)
  const layout = (columns: Columns, width: number): Layout => {
    const past = [...schema.chosen.values()].find((choice) => typeof choice === 'number' && choice > width)
    if (past) throw source.error(`--columns names column ${past}, but the table has ${width}`)
    return { header, rowsAbove, columns, width: Math.max(width, schema.peers.length) }
  }
  if (header === undefined || isUnnamed(header.cells)) {
    const width = Math.max(0, ...body.map((row) => row.cells.length))
    return layout(columnsByPosition(body, width, header !== undefined, schema, source), width)
  }

  // R leaves its column of row numbers out of the header. Between commas, one cell too many is rather a decimal comma.
  const isShort =
    table.delimiter !== ',' &&
    body.length > 1 &&
    countsUp(body) &&
    body.every((row) => row.cells.length === header.cells.length + 1)
  const cells = isShort ? ['', ...header.cells] : header.cells
  return layout(columnsByName({ ...header, cells }, body, schema, source), cells.length)
}
