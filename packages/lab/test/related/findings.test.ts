// The orderings that the papers state and that reproduce, on smaller networks than the scenarios' own.
import { expect, it } from 'vitest'
import { higherFinding, lowerFinding, successFinding } from '../../src/findings.ts'
import { findScenarios } from '../../src/scenarios/index.ts'

it.each([
  ['benevolent', { cycles: 6, queryCycles: 20, runs: 1 }, [/^Trust values/, /against no reputation/]],
  ['rcertpx', { cycles: 4, queryCycles: 20, runs: 1 }, [/against polling/, /rollback/]],
  ['trustme', { cycles: 4, queryCycles: 20, runs: 2 }, [/over those of polling/, /three holders/]],
  ['p2people', { goodPeers: 220, categories: 4 }, [/^Contacts/, /^Messages/]],
  ['bit-vectors', { goodPeers: 180, filesPerCategory: 200, queryCycles: 5 }, [/naive/, /collaborate/, /change names/]],
  ['powertrust', { runs: 1, goodPeers: 100, filesPerCategory: 1000 }, [/Speed-up/, /Iterations saved/]],
  ['complaints', { runs: 1 }, [/Constant: the least/]],
  ['link-metrics', { runs: 1, goodPeers: 40, cycles: 16, queryCycles: 30 }, [/no worse/, /D with inverse-eigentrust/]],
  ['detectors', { runs: 1, goodPeers: 100, filesPerCategory: 250 }, [/^By the difference/, /busiest/, /^Credibility/]],
  ['threshold-detector', { runs: 2 }, [/^Malicious uploads/, /load/]],
  ['p2prep', { cycles: 4, queryCycles: 25, runs: 1 }, [/against none, with tampered/, /Clustering/]],
  ['fuzzy-p2prep', { cycles: 6, runs: 1 }, [/random choice/]],
  ['anti-pollution', { goodPeers: 180, attackers: 20, freeRiders: 0.9, categories: 10 }, [/against no reputation/]],
  ['wang-guo', { runs: 2 }, [/^Successful downloads/, /alone, against no trust/]],
  ['dou', { goodPeers: 60, attackers: 60, filesPerCategory: 1200, cycles: 8 }, [/^EigenRep against/, /impersonators/]],
  ['aarep', { runs: 3 }, [/conspiracy, against the mean/, /fabrication, against the mean/, /traitor/]],
  ['cerep', { cycles: 10, runs: 1 }, [/deflate by 0.2/, /deflate by 0.3/, /deflate by 0.5/]],
  ['rater-similarity', { runs: 1 }, [/^Their order with 50/, /half the time/]],
  ['gini', { goodPeers: 400 }, [/Ranking error/, /10% and with 50%/]],
])('%s', { timeout: 120_000 }, (name, smaller, claims) => {
  const findings = findScenarios(name)[0].run(smaller)
  for (const claim of claims) {
    expect(findings.find((finding) => claim.test(finding.claim))).toMatchObject({ reproduced: true })
  }
  expect(findings.filter(({ ours }) => ours.includes('NaN'))).toEqual([])
})

it('takes neither a tie nor any high rate of success for a reproduction', () => {
  const findings = [
    higherFinding('', 0.6, 0.5),
    higherFinding('', 0.505, 0.5),
    lowerFinding('', 0.6, 0.5),
    successFinding('', 0.8, 0.78),
    successFinding('', 0.8, 0.95),
  ]
  expect(findings.map(({ reproduced }) => reproduced)).toEqual([true, false, false, true, false])
})
