/** A link to pass on: as text to copy, and as a QR code. */

import { requestJson } from "../api.js";
import { announce, button, element } from "../dom.js";

/** The light border that a scanner needs, in modules. */
const QUIET_ZONE = 4;
const PIXELS_PER_MODULE = 8;

/**
 * @param {string} label what the link is, for a screen reader
 * @param {string} link
 */
export function linkBox(label, link) {
  const field = element("input", {
    value: link,
    readonly: true,
    "aria-label": label,
    onfocus: (event) => event.target.select(),
  });
  const copy = button("Copy", async () => {
    try {
      await navigator.clipboard.writeText(link);
      copy.textContent = "Copied";
      announce("Link copied.");
    } catch {
      // Browsers keep the clipboard from pages served over plain HTTP.
      field.focus();
      announce("The link is selected. Copy it from there.");
    }
  });
  return element("div", { class: "link-box" }, field, copy, element("span", {}, link));
}

/**
 * Draws itself once the gateway has encoded the link. The link works without it, so a failure only leaves it out.
 *
 * @param {string} label
 * @param {string} link
 */
export function qrCode(label, link) {
  const canvas = element("canvas", { class: "qr-code", role: "img", "aria-label": label });
  requestJson("v1/qr-code", { method: "POST", body: link }).then(
    ({ rows }) => draw(canvas, rows),
    () => canvas.remove(),
  );
  return canvas;
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {string[]} rows with # for a dark module
 */
function draw(canvas, rows) {
  const modules = rows.length + 2 * QUIET_ZONE;
  canvas.width = canvas.height = modules * PIXELS_PER_MODULE;
  const pen = canvas.getContext("2d");
  if (!pen) return canvas.remove();
  pen.scale(PIXELS_PER_MODULE, PIXELS_PER_MODULE);
  pen.fillStyle = "white";
  pen.fillRect(0, 0, modules, modules);
  pen.fillStyle = "black";
  rows.forEach((row, y) =>
    [...row].forEach((module, x) => module === "#" && pen.fillRect(x + QUIET_ZONE, y + QUIET_ZONE, 1, 1)),
  );
}
