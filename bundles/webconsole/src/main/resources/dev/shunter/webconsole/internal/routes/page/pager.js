// Pages through a long table.

import {button, enable, html} from './dom.js';
import {number} from './words.js';

/**
 * Returns a function that shows which rows are in view.
 * @param {HTMLElement} place
 * @param {number} size of a page
 * @param {(first: number) => void} turn
 * @returns {(first: number, total: number) => void}
 */
export function pager(place, size, turn) {
  let at = 0;
  const previous = button('Previous', () => turn(Math.max(0, at - size)));
  const next = button('Next', () => turn(at + size));
  const position = html('span', {class: 'hint', role: 'status'});
  place.append(previous, next, position);
  return (first, total) => {
    at = first;
    place.hidden = total <= size;
    enable(previous, first > 0);
    enable(next, first + size < total);
    position.textContent =
      `${number(first + 1)} to ${number(Math.min(total, first + size))} of ${number(total)}`;
  };
}
