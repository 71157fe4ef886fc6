import type { Schema } from '../schema.ts'
import type { Source } from '../source.ts'
import type { Table } from '../table.ts'
import { loadBytes } from './bytes.ts'
import { textTable } from './delimiter.ts'
import { toUtf8 } from './encoding.ts'

const ZIP = '504b0304'
/** More than a bracket, since a label may be `{guid}` or `[::1]`. A comment above gets JSON's own error. */
const JSON_START = /^\s*(?:(?:\/\/|```).*\s+)?(?:\{\s*["}]|\[\s*(?:[[{"\]]|-?\d+\s*(?:,|\]\s*$)))/
const MARKUP_START = /^\s*<(?:!doctype|html|\?xml)/i

/** Tells a file's form from its content, never from its name. */
export async function openTable(source: Source, schema: Schema): Promise<Table> {
  const file = await loadBytes(source)
  if (file.toString('hex', 0, 4) === ZIP) return (await import('./xlsx.ts')).workbookTable(file, schema, source)

  const bytes = await toUtf8(file, source)
  if (bytes.length === 0) throw source.error('it is empty')
  const start = bytes.toString('latin1', 0, 4096)
  if (MARKUP_START.test(start)) throw source.error('this is a web page or XML, not a table; give CSV, JSON or xlsx')
  if (JSON_START.test(start)) return (await import('./json.ts')).jsonTable(bytes, schema, source)
  return textTable(bytes, schema, source)
}
