export type DecimalMark = '.' | ','

const WORDS = new Map([
  ...['good', 'positive', 'true'].map((word) => [word, 1] as const),
  ...['bad', 'negative'].map((word) => [word, -1] as const),
  ['neutral', 0],
  ['false', 0],
])

const pattern = (mark: string, groups: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${groups}]\\d{3})+)(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[+-]?\\d+)?$`,
    'i',
  )

const SPELLINGS = { '.': pattern('.', ", '’"), ',': pattern(',', ". '’") }

/** The number that a cell spells when `mark` is the decimal mark, or NaN. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  if (/^-?\d+$/.test(cell)) return Number(cell)
  // NFKC turns full-width digits and no-break spaces into the plain ones.
  const text = cell
    .normalize('NFKC')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/^\(([^()]*)\)$|^([^-]*)-$/, '-$1$2')
  if (!SPELLINGS[mark].test(text)) return Number.NaN
  return Number(mark === '.' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.'))
}

/** The value of a word such as `good` or `bad`. */
export function parseWord(cell: string): number | undefined {
  return WORDS.get(cell.toLowerCase())
}

export function isNumber(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','))
}

export function isValue(cell: string): boolean {
  return isNumber(cell) || parseWord(cell) !== undefined
}
