/** What the gateway sends and takes, as far as the page uses it. docs/http-api.md has the whole. */

/**
 * @typedef {string | number} Exact a whole number, or a decimal or fraction as text
 *
 * @typedef {object} Constraint
 * @property {{agent: string, object: string, coefficient?: Exact}[]} terms
 * @property {Exact} [atLeast]
 * @property {Exact} [atMost]
 *
 * @typedef {object} Instance
 * @property {string} [name]
 * @property {string[]} agents
 * @property {string[]} objects
 * @property {Exact[][]} values
 * @property {string} [fairness]
 * @property {string} [objective]
 * @property {Record<string, Exact>} [entitlements]
 * @property {Record<string, Exact>} [sharingCosts]
 * @property {Record<string, Exact>} [minUtilities]
 * @property {string[]} [indivisible]
 * @property {Constraint[]} [constraints]
 * @property {Exact} [tolerance]
 * @property {string} [tieBreak]
 * @property {Exact} [timeLimitSeconds]
 *
 * @typedef {{instance: Instance, warnings: string[]}} Reading
 * @typedef {{title?: string, detail?: string, row?: number, column?: number, option?: string, choices?: string[]}} Problem
 */

/**
 * @typedef {{utility: string, fairShare: string, worth: string[]}} Shown amounts, rounded as the report has them
 * @typedef {{object: string, holders: {agent: string, share: string, percent: string}[]}} SharedObject
 *
 * @typedef {object} Result
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {string} [cost]
 * @property {string} [lowerBound]
 * @property {number} [sharedObjects]
 * @property {string[][]} [allocation]
 * @property {string[]} [utilities]
 * @property {string[]} [weights]
 * @property {string[]} [prices]
 * @property {{shown: Shown}[]} [bundles]
 * @property {SharedObject[]} [shared]
 * @property {string[]} summary
 * @property {string[]} warnings
 * @property {{elapsedMs: Exact, nodes: number}} stats
 *
 * @typedef {object} JobSummary
 * @property {string} id
 * @property {string | null} name
 * @property {"queued" | "running" | "done" | "cancelled" | "failed"} state
 * @property {string} createdAt
 * @property {number} agentCount
 * @property {number} objectCount
 * @property {Pick<Result, "status" | "sharedObjects"> | null} result
 *
 * @typedef {Omit<JobSummary, "result"> & {instance: Instance, result: Result | null, error: string | null}} Job
 * @typedef {{jobs: JobSummary[], nextPageToken: string | null}} JobPage
 */

export {};
