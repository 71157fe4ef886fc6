export { findScenarios, SCENARIOS } from './catalogue.ts'
