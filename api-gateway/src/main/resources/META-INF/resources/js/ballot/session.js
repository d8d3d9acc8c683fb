/**
 * Holds the secret that opens one ballot. An invitation is `#TOKEN`; claiming it turns the address into the private
 * link, `#private-SECRET`.
 */

import { requestWith } from "../share/keyless.js";

/** @import { Answers, Ballot } from "../poll/types.js" */

const PRIVATE = "#private-";
const SECRET_BYTES = 24;

export class Session {
  #token = location.hash.startsWith(PRIVATE) ? null : location.hash.slice(1);
  #secret = this.#token === null ? location.hash.slice(PRIVATE.length) : recalled(this.#token);
  /** One request at a time, so that an older draft or an older view never overtakes a newer one. */
  #last = Promise.resolve();

  /** Whether this is an invitation that this browser has not tried to claim. */
  get isNew() {
    return this.#secret === null;
  }

  get privateLink() {
    return new URL(PRIVATE + this.#secret, location.href).href;
  }

  /**
   * The secret is stored before it is sent, so a claim whose answer is lost can be repeated.
   *
   * @param {boolean} ownDevice whether the invitation should keep working here after the tab is closed
   */
  chooseSecret(ownDevice) {
    const bytes = crypto.getRandomValues(new Uint8Array(SECRET_BYTES));
    this.#secret = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
    try {
      (ownDevice ? localStorage : sessionStorage).setItem(`minshare.ballot.${this.#token}`, this.#secret);
    } catch {
      // Storage is turned off. The private link still works.
    }
  }

  /** @returns {Promise<Ballot>} */
  async load() {
    if (this.#token === null) return this.#inTurn(() => requestWith("GET", "v1/ballot", this.#secret ?? ""));
    const ballot = await requestWith("POST", "v1/ballot/claim", this.#token, { secret: this.#secret });
    this.#token = null;
    history.replaceState(null, "", this.privateLink);
    return ballot;
  }

  /**
   * @param {Partial<Answers> & {submit: boolean, round?: number}} answers
   * @returns {Promise<Ballot>}
   */
  save(answers) {
    return this.#inTurn(() => requestWith("PUT", "v1/ballot", this.#secret ?? "", answers));
  }

  /** @param {() => Promise<Ballot>} request */
  #inTurn(request) {
    const answer = this.#last.then(request);
    const settled = () => {};
    this.#last = answer.then(settled, settled);
    return answer;
  }
}

/** @param {string} token */
function recalled(token) {
  try {
    return sessionStorage.getItem(`minshare.ballot.${token}`) ?? localStorage.getItem(`minshare.ballot.${token}`);
  } catch {
    return null;
  }
}
