// Turns clicks on the storage's disks into the lines of the form that drain, add or replace them.

import {button, byId, control, enter, lines} from './dom.js';
import {say} from './terms.js';

/** @import {FillRow} from './types.js' */

/** @type {Map<string, HTMLElement>} */
const tiles = new Map();
/** The disk that was clicked to be replaced, until its successor is. */
let replacing = '';

/** Returns what the form wants of each disk, and the line that says so. */
function wishes() {
  /** @type {Map<string, {mark: string, field: string, line: string}>} */
  const found = new Map();
  for (const field of ['add', 'drain']) {
    for (const line of lines(field)) found.set(line, {mark: field, field, line});
  }
  for (const line of lines('replace')) {
    // An id may have an equals sign in it.
    const sign = [...line.matchAll(/=/g)].find(({index}) => tiles.has(line.slice(0, index)))?.index ?? line.indexOf('=');
    found.set(line.slice(0, sign), {mark: 'replace', field: 'replace', line});
    found.set(line.slice(sign + 1), {mark: 'successor', field: 'replace', line});
  }
  return found;
}

export function showPicks() {
  const wanted = wishes();
  for (const [id, tile] of tiles) {
    const mark = id === replacing ? 'replace' : wanted.get(id)?.mark;
    if (mark) tile.dataset.mark = mark;
    else delete tile.dataset.mark;
    tile.ariaPressed = String(Boolean(mark));
  }
  byId('pick-hint').textContent = replacing &&
    say`Now click the disk that replaces ${replacing}.`;
}

/** @param {string} id */
function pick(id) {
  const field = ['drain', 'add', 'replace'].find((tool) => control(`tool-${tool}`).checked) ?? 'drain';
  const earlier = wishes().get(id);
  const old = replacing;
  replacing = '';
  control('mode-propose').click();
  if (earlier) enter(earlier.field, lines(earlier.field).filter((line) => line !== earlier.line).join('\n'));
  if (earlier?.field !== field && old !== id) {
    if (field === 'replace' && !old) replacing = id;
    else enter(field, [...lines(field), field === 'replace' ? `${old}=${id}` : id].join('\n'));
  }
  showPicks();
}

/** @param {FillRow} disk */
export function pickable({id}) {
  const tile = button('', () => pick(id), {'data-disk': id});
  tiles.set(id, tile);
  return tile;
}

for (const field of ['drain', 'add', 'replace']) control(field).addEventListener('input', showPicks);
byId('tools').addEventListener('change', () => {
  replacing = '';
  showPicks();
});
byId('fill').addEventListener('toggle', () => queueMicrotask(showPicks), true);
