export { voteOnSeat } from './answers/seats.ts'
export { asLightClient } from './light-client.ts'
export { submitAll } from './rating/submit-all.ts'
export { openLevel } from './store/level.ts'
