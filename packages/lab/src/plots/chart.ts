export interface Point {
  readonly x: number | string
  readonly y: number
  /** Drawn as a whisker this far above and below. */
  readonly spread?: number
  readonly label?: string
  /** For a reference among bars: the name of the series that it stands over. */
  readonly over?: string
}

export interface Series {
  readonly name: string
  /** A reference is someone else's result, drawn as black diamonds over the rest. */
  readonly mark: 'bars' | 'line' | 'reference'
  readonly points: readonly Point[]
}

export interface Axis {
  readonly label: string
  readonly scale?: 'percent' | 'log' | 'sqrt'
}

export interface Chart {
  readonly title: string
  readonly subtitle?: string
  readonly x: Axis
  readonly y: Axis
  readonly series: readonly Series[]
}
