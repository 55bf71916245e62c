// The shapes of the JSON routes, for the type checker. docs/reference/routes.md explains each field.

/**
 * @typedef {{name: string, text: string} | {name: string, base64: string}} Upload
 * @typedef {Record<string, unknown>} JobRequest
 * @typedef {'rounds' | 'time'} Axis
 * @typedef {'items' | 'bytes' | 'unknown'} Unit
 * @typedef {{name: string, description: string, limits: string[]}} Service
 * @typedef {{name: string, description: string, fileName: string}} Format
 *
 * @typedef {object} Catalogue
 * @property {Service[]} algorithms
 * @property {Service[]} correspondences
 * @property {Service[]} goals
 * @property {Format[]} formats
 * @property {boolean} retarget
 * @property {{algorithm: string, streams: number, duplex: boolean, maxParallel?: number,
 *   rate?: number}} defaults
 * @property {{name: string, title: string}[]} examples
 * @property {{requestBytes: number}} quotas
 */

/**
 * @template Result
 * @typedef {object} Job
 * @property {string} id
 * @property {string} kind
 * @property {'running' | 'done' | 'failed' | 'cancelled'} state
 * @property {string} [migration]
 * @property {number} elapsedSeconds
 * @property {Record<string, string>} terms
 * @property {{stage: string, fraction?: number}} [progress]
 * @property {string[]} warnings
 * @property {Result} result only when it is done
 * @property {{message: string, field?: string}} [error]
 */

/**
 * @typedef {object} DiskRow
 * @property {string} id
 * @property {number} streams
 * @property {number} sent
 * @property {number} received
 * @property {number} [busySeconds]
 * @property {number} [capacity]
 * @property {number} before
 * @property {number} peak
 * @property {number} after
 */

/**
 * @typedef {object} Summary
 * @property {string} algorithm
 * @property {string} correspondence
 * @property {number} disks
 * @property {number} untouchedDisks
 * @property {number} items
 * @property {Unit} unit
 * @property {number} rounds
 * @property {number} [seconds]
 * @property {number} [roundByRoundSeconds]
 * @property {{rounds: number, reason: string, among: string, seconds?: number,
 *   secondsReason?: string, secondsAmong?: string}} lowerBound
 * @property {string} verdict
 * @property {number} copies
 * @property {number} temporaryCopies
 * @property {number} copiedSize
 * @property {number} deletes
 * @property {number} innerMoves
 * @property {DiskRow} [bottleneck]
 * @property {{name: string, busySeconds: number}[]} links
 * @property {DiskRow} [fullest]
 * @property {string[]} notes
 */

/**
 * @typedef {{action: 'copy', item: string, size: number, from: string, to: string, round: number,
 *   start?: number, end?: number}} Copy
 * @typedef {{action: 'delete', item: string, size: number, disk: string, round?: number,
 *   start?: number}} Delete
 * @typedef {Copy | Delete} Step
 * @typedef {{total: number, offset: number, steps: Step[]}} StepPage
 * @typedef {{id: string, size: number, before: string[], after: string[], steps: Step[]}} Journey
 * @typedef {{disks: string[], sending: number[], receiving: number[]}} ActivityRow
 *
 * @typedef {object} Activity
 * @property {Axis} axis
 * @property {number} from
 * @property {number} to
 * @property {number} length
 * @property {number} columnWidth
 * @property {boolean} duplex
 * @property {boolean} ofBandwidth
 * @property {number} matching
 * @property {number} first
 * @property {ActivityRow[]} rows
 * @property {number} copyCount
 * @property {Copy[]} [copies]
 */

/**
 * @typedef {{ofCapacity: boolean, most: number, before: number[], peak: number[],
 *   after: number[]}} Spread
 * @typedef {{matching: number, first: number, disks: DiskRow[], spread: Spread}} DiskPage
 * @typedef {{algorithm: string, elapsedSeconds: number, plan?: Summary, failure?: string}} Trial
 * @typedef {{served?: number, lowestFill: number, highestFill: number, copies: number,
 *   copiedSize: number, rounds: number, planned: boolean}} Side
 * @typedef {{name: string, label: string, before: number, after: number, best: number,
 *   obstacle?: string}} GoalRow
 * @typedef {{demand?: number, unit: Unit, fillIsFraction: boolean, before: Side, after: Side,
 *   fromScratch?: Side, goals: GoalRow[], current: Fill, target: Fill}} Proposal
 */

/**
 * @typedef {{name: string, system: string, canApply: boolean}} Storage
 * @typedef {{id: string, state: string, labels: Record<string, string | undefined>,
 *   capacity?: number, used: number, copies: number}} FillRow
 * @typedef {{unit: Unit, spread: string[], disks: FillRow[]}} Fill
 * @typedef {{name: string, label: string, figure: number, best: number, met: boolean,
 *   limitation?: string, faults: string[]}} Finding
 * @typedef {{storage: string, time: string, layout: Fill, findings: Finding[], dangers: string[],
 *   dangerCount: number}} Survey
 * @typedef {{resumed: boolean, copies: number, deletes: number, settled: number, copiedSize: number,
 *   forecastSeconds?: number, plan: Summary}} Applied
 *
 * @typedef {object} MigrationEvent
 * @property {string} time
 * @property {'start' | 'resume' | 'abort' | 'stop' | 'stopped' | 'failed' | 'finished' | 'aborted'} kind
 * @property {string} [user]
 * @property {number} [throttle]
 * @property {boolean} keepGoing
 * @property {string[]} messages
 *
 * @typedef {object} Migration
 * @property {string} id
 * @property {string} storage
 * @property {'unbegun' | 'running' | 'stopping' | 'stopped' | 'finished' | 'aborted' | 'unreadable'} state
 * @property {boolean} aborting
 * @property {{rounds: number, copies: number, copiesDone: number, bytes?: number, seconds?: number,
 *   noThrottle?: string}} [plan]
 * @property {{stage: string, fraction?: number}} [progress]
 * @property {string[]} warnings
 * @property {MigrationEvent[]} events
 */

export {};
