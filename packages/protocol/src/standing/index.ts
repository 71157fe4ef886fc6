export type { TimedRatings } from './edges.ts'
export {
  type Assessment,
  badShare,
  freshness,
  RULE,
  type Rule,
  standingFrom,
  type Verdict,
  verdictFrom,
  voiceScale,
} from './rule.ts'
export { type StandingOptions, type Standings, solveStanding } from './solve-standing.ts'
