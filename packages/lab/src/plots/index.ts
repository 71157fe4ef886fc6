export type { Chart } from './chart.ts'
export { drawChart } from './draw-chart.ts'
export { type Cell, drawHeatMap } from './heat-map.ts'
export { chartOfResults } from './results.ts'
