/** A colour for each person, the same in every picture. It always stands beside the name, never in its place. */

import { element } from "./dom.js";

const COLOURS = "#2f8a72 #4a7fc1 #c2607e #8b6fc0 #7d9433 #cf6f3c #2f9bb0 #9a7457 #b45fb4 #6f8190".split(" ");
/** Mixed in for the second and third ten people, so that two who share an item rarely look alike. */
const SHADES = ["black 0%", "black 38%", "white 40%"];

/** @param {number} index */
export function colourOf(index) {
  const shade = SHADES[Math.floor(index / COLOURS.length) % SHADES.length];
  return `color-mix(in srgb, ${COLOURS[index % COLOURS.length]}, ${shade})`;
}

/** @param {number} index */
export function swatch(index) {
  return element("span", { class: "swatch", "--person": colourOf(index) });
}
