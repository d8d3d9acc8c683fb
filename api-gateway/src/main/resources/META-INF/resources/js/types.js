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
 * @property {string[]} [divisible]
 * @property {Record<string, Exact>} [quantities]
 * @property {string[][]} [together]
 * @property {Record<string, string[]>} [eligible]
 * @property {Exact | Record<string, Exact>} [paymentLimits] each an amount, or "unlimited"
 * @property {string} [paymentRule]
 * @property {Exact} [maxWaste]
 * @property {Constraint[]} [constraints]
 * @property {Exact} [tolerance]
 * @property {string} [tieBreak]
 * @property {Exact} [timeLimitSeconds]
 *
 * @typedef {{index: number, key: string, name: string, role: string, roles: string[], reason?: string}} SheetLine
 *
 * @typedef {object} Sheet a table's cells, and what each row and column was taken for
 * @property {"objects" | "agents"} [rowsAre]
 * @property {(SheetLine & {cells: string[]})[]} rows
 * @property {SheetLine[]} columns
 * @property {Record<string, string>} options by role, the reader's option that gives a line that role
 * @property {boolean} [truncated]
 * @property {string[]} [objects]
 * @property {Record<string, string>} [appraisals]
 *
 * @typedef {{instance: Instance, warnings: string[], opening?: string, sheet?: Sheet}} Reading
 *
 * @typedef {object} Problem
 * @property {string} [title]
 * @property {string} [detail]
 * @property {string} [field] a JSON Pointer into the instance
 * @property {number} [row]
 * @property {number} [column]
 * @property {string} [option]
 * @property {string[]} [choices]
 * @property {{option: string, value: string, text: string}[]} [answers] each way to settle it
 * @property {Sheet} [sheet]
 */

/**
 * @typedef {{utility: string, fairShare: string, worth: string[], scaled?: string[]}} Shown as the report rounds them
 * @typedef {{object: string, kind: string, text: string, percent?: string}} Holding what someone gets of one item
 * @typedef {{object: string, holders: {agent: string, share: string, percent: string}[]}} SharedObject
 * @typedef {{from: string, to: string, amount: Exact, shown?: string}} Transfer
 * @typedef {{text: string, change: object}} WayOut
 *
 * @typedef {object} Verification
 * @property {boolean} envyFree
 * @property {boolean} proportional
 * @property {boolean} paretoOptimal
 * @property {{agent: string, amount: string}[]} shortfalls
 * @property {{agent: string, envies: string}[]} envy
 * @property {string[]} brokenRules
 * @property {string[]} summary
 * @property {string[]} warnings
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
 * @property {string[]} [payments]
 * @property {Transfer[]} [transfers]
 * @property {WayOut[]} [waysOut]
 * @property {string} [opening]
 * @property {string[]} [settlement]
 * @property {{shown: Shown, gets?: Holding[]}[]} [bundles]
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
