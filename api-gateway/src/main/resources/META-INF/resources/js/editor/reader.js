/** The gateway's table reader, with a question to the user wherever it refuses to guess. */

import { RequestError, read } from "../api.js";
import { choose } from "../dialog.js";

/** @import { Reading } from "../types.js" */

/** By the reader's option that settles it. A refusal names that option as `--rows` and the like. */
const QUESTIONS = {
  rows: {
    title: "Which way round is this table?",
    choices: [
      { value: "objects", label: "Each row is an item, and the people are across the top" },
      { value: "agents", label: "Each row is a person, and the items are across the top" },
    ],
  },
  decimal: {
    title: "How are your numbers written?",
    choices: [
      { value: "point", label: "1,250 is over a thousand, and 1.250 is one and a quarter" },
      { value: "comma", label: "1.250 is over a thousand, and 1,250 is one and a quarter" },
    ],
  },
  encoding: {
    title: "In which language is this file?",
    choices: [
      { value: "windows-1252", label: "Western European" },
      { value: "windows-1250", label: "Central European" },
      { value: "windows-1251", label: "Cyrillic" },
      { value: "windows-1253", label: "Greek" },
      { value: "windows-1254", label: "Turkish" },
      { value: "windows-1255", label: "Hebrew" },
      { value: "windows-1256", label: "Arabic" },
      { value: "shift_jis", label: "Japanese" },
      { value: "gb18030", label: "Chinese" },
      { value: "euc-kr", label: "Korean" },
    ],
  },
};

/**
 * @param {Blob | string} content
 * @param {Record<string, string>} options
 * @returns {Promise<Reading | null>} null if the user left a question unanswered
 */
export async function readAsking(content, options = {}) {
  // A browser's own idea of a file's type comes from its name. The reader looks at the bytes.
  const bytes = new Blob([content], { type: "application/octet-stream" });
  try {
    return await read(bytes, options);
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const open = Object.entries(QUESTIONS).find(
      ([option]) => !(option in options) && error.message.includes(`--${option}`),
    );
    if (!open) throw error;
    const [option, { title, choices }] = open;
    const answer = await choose(title, withoutFlags(error.message), choices);
    return answer === null ? null : readAsking(content, { ...options, [option]: answer });
  }
}

/**
 * Leaves out the sentences that advise a command-line flag.
 *
 * @param {string} message
 */
export function withoutFlags(message) {
  return (
    message
      .split(/(?<=\.) (?=[A-Z])/)
      .filter((sentence) => !/ --[a-z]/.test(sentence))
      .join(" ") || message
  );
}
