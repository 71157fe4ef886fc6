import type { Rating } from '../model.ts'

export function clampToUnit(value: number): number {
  return Math.min(1, Math.max(0, value))
}

/** A rating on the scale of 0 to 1 that many papers use. Whatever lies beyond -1 or 1 counts as that end. */
export function satisfactionOf({ value }: Rating): number {
  return clampToUnit((value + 1) / 2)
}
