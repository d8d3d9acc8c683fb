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

/** Forgets the key, the forms and any invitations, and starts the page anew without saving them again on the way out. */
export function forgetAndReload() {
  forgotten = true;
  try {
    sessionStorage.clear();
  } catch {
    // Storage is turned off, so it holds nothing.
  }
  location.reload();
}
