/** Keeps text until the tab closes. Valuations and keys are private, so nothing outlasts it. */

let forgotten = false;

/** @param {string} key */
export function recall(key) {
  try {
    return sessionStorage.getItem(`minshare.${key}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string | null} text null to forget
 */
export function remember(key, text) {
  try {
    // Removed first, so that text which does not fit leaves nothing stale behind.
    sessionStorage.removeItem(`minshare.${key}`);
    if (text !== null && !forgotten) sessionStorage.setItem(`minshare.${key}`, text);
  } catch {
    // Storage is full or turned off. The page works without it, until it is reloaded.
  }
}

/** Forgets the key and the form, and starts the page anew without saving them again on the way out. */
export function forgetAndReload() {
  forgotten = true;
  remember("key", null);
  remember("draft", null);
  location.reload();
}
